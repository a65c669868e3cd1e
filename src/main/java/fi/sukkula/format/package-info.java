/** Reads CoNLL-U, writes parsed sentences, and scores them against a treebank. */
@Internal
package fi.sukkula.format;

import fi.sukkula.tree.Internal;
