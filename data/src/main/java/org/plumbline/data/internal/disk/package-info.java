/** File calls whose failures are told apart, waited out where that helps, and put into words. */
package org.plumbline.data.internal.disk;
