/**
 * Everything that users do not call. It may change in any release; docs/architecture.md has the
 * map.
 */
package fi.sukkula.internal;
