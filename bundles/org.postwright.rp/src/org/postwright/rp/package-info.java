/** The reverse-post language (RP*): its set-up, and loading a file into a control. */
package org.postwright.rp;
