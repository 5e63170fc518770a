/** What the reports, the notices and the window read off a run alike. It is no part of the API. */
package org.plumbline.model.analysis.internal;
