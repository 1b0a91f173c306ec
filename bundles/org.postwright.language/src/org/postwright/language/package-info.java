/**
 * What every Xtext language shares: parsing files, plain messages, and editing services in a form
 * that any editor can use.
 */
package org.postwright.language;
