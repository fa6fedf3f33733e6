/** The tabs, with their controls, their figure and the table of states. */
package gaudin.ui.pages;
