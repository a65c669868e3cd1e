/** The command line. Its flags are a contract; its classes are not. */
@Internal
package fi.sukkula.cli;

import fi.sukkula.tree.Internal;
