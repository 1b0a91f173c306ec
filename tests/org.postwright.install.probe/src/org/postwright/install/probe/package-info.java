/**
 * Uses an installed Postwright from inside its workbench, through Eclipse's own interfaces alone.
 */
package org.postwright.install.probe;
