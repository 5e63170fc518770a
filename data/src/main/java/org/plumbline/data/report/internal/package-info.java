/** What every workbook is built with, and the record of a weight review. It is no part of the API. */
package org.plumbline.data.report.internal;
