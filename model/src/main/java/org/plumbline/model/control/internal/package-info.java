/** One class for each check of the close, with its limits, its wording and its remedies. It is no part of the API. */
package org.plumbline.model.control.internal;
