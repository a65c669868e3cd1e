/** Opening text files, writing files whole or not at all, and wording a fault with its place. */
package fi.sukkula.internal.io;
