/** Lists dividends and corporate actions, changes them, and works out what they do. It is no part of the API. */
package org.plumbline.data.internal.events;
