/** Values on their way from a file into the store. */
package org.plumbline.data.facts;
