/** What the calculation and the checks share about market data. It is no part of the API. */
package org.plumbline.model.market.internal;
