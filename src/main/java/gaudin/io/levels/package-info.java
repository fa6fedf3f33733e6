/**
 * Reads levels from files and from typed or pasted text. Wrong levels give a spectrum that passes
 * every check, so the reader follows three principles.
 *
 * <ol>
 *   <li>Cells follow the CSV standard. A cell may be empty, and in quotes it may hold a separator,
 *       a # or a line break.
 *   <li>Every number is accounted for. Each row is a level, a heading, a comment, or the cause of a
 *       refusal that names its line. An empty or odd level, a row of totals and mixed units are
 *       refused. A sign or a factor is applied, as MATLAB's {@code 1.0e+03 *} is, or refused, as
 *       {@code 2*pi*[…]} is. Where rows may be settings, a count, a total or a second block, the
 *       user is asked which lines hold the table.
 *   <li>A column is chosen only when there is no doubt. It is the only one that can be the levels,
 *       or the only one whose name says so, which a unit alone does not. A column that counts the
 *       rows, or is named as something else, gives way to any other. So do the keys of JSON.
 * </ol>
 *
 * <p>The package {@code columns} splits the file. {@code LevelTable} chooses the columns, {@code
 * Checks} looks at their cells, and {@code Boundaries} at whether all rows belong together.
 *
 * <p>The lines {@code 0,7} and {@code 1,9} are decimals. The lines {@code 1,5} and {@code 2,5} may
 * be numbered rows, and {@code 1,234} may be thousands, so both are refused.
 */
package gaudin.io.levels;
