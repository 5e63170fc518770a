/** What one cell's text can mean as a date, a number or a ratio. */
package org.plumbline.data.read.internal.text;
