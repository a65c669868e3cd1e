/** The workbench and the HTTP API. Not for library users. */
@Internal
package fi.sukkula.web;

import fi.sukkula.tree.Internal;
