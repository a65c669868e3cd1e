/** Splits text into sentences and words as the Turku treebank does. */
@Internal
package fi.sukkula.text;

import fi.sukkula.tree.Internal;
