/** The workspace, from which every use case is reached. */
package org.plumbline.data;
