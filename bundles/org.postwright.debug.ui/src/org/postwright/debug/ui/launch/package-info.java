/** Launch configurations of NC programs: what they store, their tab, and Run As and Debug As. */
package org.postwright.debug.ui.launch;
