/** Finds an adjustment's components and their weights. */
package org.plumbline.model.selection;
