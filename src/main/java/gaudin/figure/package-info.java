/** What each figure shows, said once for the screen, PNG, SVG and PDF. Internal: it may change. */
package gaudin.figure;
