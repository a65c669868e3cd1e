/**
 * The tape of constituents and its control, and what compiled grammars link against. Knows nothing
 * of any one language.
 */
@Internal
package fi.sukkula.machine;

import fi.sukkula.internal.Internal;
