/** The rules of reverse posts, each reported under the manual's name for it where there is one. */
package org.postwright.rp.validation;
