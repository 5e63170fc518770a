/** The one list of what happened to an index, which the reports and the history are made from. */
package org.plumbline.data.happenings.internal;
