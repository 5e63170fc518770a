/** The workbooks. */
package org.plumbline.data.report;
