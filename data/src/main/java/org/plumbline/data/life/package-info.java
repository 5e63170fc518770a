/** An index's life: amending it, its history, and the notices that its users are owed. */
package org.plumbline.data.life;
