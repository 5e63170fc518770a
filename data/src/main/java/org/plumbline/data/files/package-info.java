/** The files that are sent out for a day: levels, compositions and coming events. */
package org.plumbline.data.files;
