/** The checks that a day must meet before its level is published. */
package org.plumbline.model.control;
