/**
 * The workbench and the HTTP API. {@code Server} lists the routes; the page is among the resources,
 * in the same folder.
 */
package fi.sukkula.internal.web;
