/** Makes the synthetic demo's files. */
package org.plumbline.data.demo;
