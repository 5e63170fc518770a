/** The command line. */
package org.plumbline.app;
