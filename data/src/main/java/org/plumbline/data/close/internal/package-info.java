/** What the daily close tells the window beyond its released records. It is no part of the API. */
package org.plumbline.data.close.internal;
