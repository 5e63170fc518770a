/** The dialogs that lead from imported closes to a first index: registering instruments, and a plain basket. */
package org.plumbline.views.starting;
