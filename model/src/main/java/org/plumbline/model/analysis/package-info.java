/** What can be read off a finished calculation: who and what moved it. */
package org.plumbline.model.analysis;
