/** What the front ends of {@code ask} share: opening a database, and writing its answers. */
@Internal
package fi.sukkula.answers;

import fi.sukkula.tree.Internal;
