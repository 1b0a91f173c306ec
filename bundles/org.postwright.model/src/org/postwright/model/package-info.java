/** The EMF model that joins the languages to the engines: a control, a machine and a set-up. */
package org.postwright.model;
