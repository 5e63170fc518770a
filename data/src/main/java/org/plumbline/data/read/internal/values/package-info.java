/** Text to values: a layout's rows as facts, or as faults. */
package org.plumbline.data.read.internal.values;
