/** What the model's tests are written with: a market in memory, and builders of definitions. */
package org.plumbline.model.testing;
