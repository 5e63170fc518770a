/** The review of weight files. */
package org.plumbline.views.weights;
