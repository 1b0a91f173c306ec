/**
 * Serves a language's editing services to the Generic Editor. Nothing here knows which language it
 * is.
 */
package org.postwright.ui.editor;
