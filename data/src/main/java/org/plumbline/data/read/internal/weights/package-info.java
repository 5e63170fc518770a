/** Finds the weights in a selection party's file, and says where. It is no part of the API. */
package org.plumbline.data.read.internal.weights;
