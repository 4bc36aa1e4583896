<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>AtlasPages</name>
    <message>
        <source>Sheet options</source>
        <translation>Opciones de la hoja</translation>
    </message>
    <message>
        <source>Layo&amp;ut</source>
        <translation>D&amp;iseño</translation>
    </message>
    <message>
        <source>Typ&amp;e:</source>
        <translation>Tipo:</translation>
    </message>
    <message>
        <source>One row</source>
        <translation>Una fila</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>Una columna</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Packed</source>
        <translation>Compacta</translation>
    </message>
    <message>
        <source>&amp;Columns:</source>
        <translation>&amp;Columnas:</translation>
    </message>
    <message>
        <source>Automatic fills the width, or else gives each sprite or split part a row.</source>
        <translation>«Automático» llena el ancho o, si no, da una fila a cada sprite o parte separada.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Row &amp;count:</source>
        <translation>Fi&amp;las:</translation>
    </message>
    <message>
        <source>Automatic fills the height, or else gives each sprite or split part a column.</source>
        <translation>«Automático» llena el alto o, si no, da una columna a cada sprite o parte separada.</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>Anc&amp;ho:</translation>
    </message>
    <message>
        <source>A fixed width for the sheet</source>
        <translation>Un ancho fijo para la hoja</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Hei&amp;ght:</source>
        <translation>Alto:</translation>
    </message>
    <message>
        <source>A fixed height for the sheet</source>
        <translation>Un alto fijo para la hoja</translation>
    </message>
    <message>
        <source>Power-of-two si&amp;ze</source>
        <translation>Tamaño potencia de dos</translation>
    </message>
    <message>
        <source>Rounds each automatic side up to 64, 128, 256 and so on</source>
        <translation>Redondea cada lado automático hacia arriba a 64, 128, 256, etc.</translation>
    </message>
    <message>
        <source>Border paddi&amp;ng:</source>
        <translation>Margen e&amp;xterior:</translation>
    </message>
    <message>
        <source>Space around the sheet</source>
        <translation>Espacio alrededor de la hoja</translation>
    </message>
    <message>
        <source>Shape padding:</source>
        <translation>Separación:</translation>
    </message>
    <message>
        <source>Space between frames</source>
        <translation>Espacio entre fotogramas</translation>
    </message>
    <message>
        <source>Fra&amp;mes</source>
        <translation>Fotogra&amp;mas</translation>
    </message>
    <message>
        <source>Trim:</source>
        <translation>Ajustar:</translation>
    </message>
    <message>
        <source>Cuts off the empty space around the pixels. The data tells where each frame was.</source>
        <translation>Quita el espacio vacío alrededor de los píxeles. Los datos indican dónde estaba cada fotograma.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>The sprite as a whole</source>
        <translation>El sprite entero</translation>
    </message>
    <message>
        <source>Each frame</source>
        <translation>Cada fotograma</translation>
    </message>
    <message>
        <source>Each frame, by the grid</source>
        <translation>Cada fotograma, por cuadrícula</translation>
    </message>
    <message>
        <source>I&amp;nner padding:</source>
        <translation>Margen interior:</translation>
    </message>
    <message>
        <source>Space around each frame’s pixels that counts as part of the frame</source>
        <translation>Espacio alrededor de los píxeles de cada fotograma que cuenta como parte de él</translation>
    </message>
    <message>
        <source>E&amp;xtrude edges</source>
        <translation>E&amp;xtruir bordes</translation>
    </message>
    <message>
        <source>Repeats each frame’s edge by one pixel, so that its neighbours do not bleed in</source>
        <translation>Repite un píxel el borde de cada fotograma, para que no se cuelen sus vecinos</translation>
    </message>
    <message>
        <source>Mer&amp;ge duplicates</source>
        <translation>&amp;Combinar duplicados</translation>
    </message>
    <message>
        <source>Frames that look the same share one place</source>
        <translation>Los fotogramas iguales comparten un lugar</translation>
    </message>
    <message>
        <source>S&amp;kip empty frames</source>
        <translation>Omitir fotogramas &amp;vacíos</translation>
    </message>
    <message>
        <source>Leaves them out of the sheet and its data</source>
        <translation>Los omite de la hoja y de sus datos</translation>
    </message>
    <message>
        <source>S&amp;prites</source>
        <translation>Sp&amp;rites</translation>
    </message>
    <message>
        <source>Also o&amp;n this sheet:</source>
        <translation>También en esta &amp;hoja:</translation>
    </message>
    <message>
        <source>Other sprites on this sheet</source>
        <translation>Otros sprites en esta hoja</translation>
    </message>
    <message>
        <source>Open a sprite to list it here. All its frames and visible layers are added.</source>
        <translation>Abre un sprite para que aparezca aquí. Se añaden todos sus fotogramas y capas visibles.</translation>
    </message>
    <message>
        <source>&amp;Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>&amp;JSON:</source>
        <translation>&amp;JSON:</translation>
    </message>
    <message>
        <source>A .json file beside the picture</source>
        <translation>Un archivo .json junto a la imagen</translation>
    </message>
    <message>
        <source>Frames as an array</source>
        <translation>Fotogramas en una lista</translation>
    </message>
    <message>
        <source>Frames by name</source>
        <translation>Fotogramas por nombre</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Frame &amp;names:</source>
        <translation>Nom&amp;bres de fotograma:</translation>
    </message>
    <message>
        <source>A template, such as {title}-{tag}-{tagframe001}</source>
        <translation>Una plantilla, como {title}-{tag}-{tagframe001}</translation>
    </message>
    <message>
        <source>Ta&amp;g names:</source>
        <translation>Nombres de etiq&amp;ueta:</translation>
    </message>
    <message>
        <source>A template, such as {title}-{tag}</source>
        <translation>Una plantilla, como {title}-{tag}</translation>
    </message>
    <message>
        <source>Names can have {title}, {layer}, {group}, {tag}, {slice}, {frame}, {tagframe} and {index}.</source>
        <translation>Los nombres admiten {title}, {layer}, {group}, {tag}, {slice}, {frame}, {tagframe} e {index}.</translation>
    </message>
    <message>
        <source>Set Up for Phas&amp;er</source>
        <translation>Preparar para P&amp;haser</translation>
    </message>
    <message>
        <source>Lists frames by name and names them by number, as Phaser’s animations need</source>
        <translation>Lista los fotogramas por nombre y los nombra por número, como piden las animaciones de Phaser</translation>
    </message>
    <message>
        <source>&amp;Write Godot SpriteFrames</source>
        <translation>Es&amp;cribir SpriteFrames de Godot</translation>
    </message>
    <message>
        <source>A .tres file beside the picture, with an animation for each tag</source>
        <translation>Un archivo .tres junto a la imagen, con una animación por etiqueta</translation>
    </message>
</context>
<context>
    <name>CheckPage</name>
    <message>
        <source>Your table</source>
        <translation>Tu tabla</translation>
    </message>
    <message>
        <source>Paste your table here: (x, y) pairs, or columns such as k, p, x, y.</source>
        <translation>Pega aquí tu tabla: pares (x, y) o columnas como k, p, x, y.</translation>
    </message>
    <message>
        <source>Open File…</source>
        <translation>Abrir archivo…</translation>
    </message>
    <message>
        <source>Check My Answer</source>
        <translation>Revisar mi respuesta</translation>
    </message>
    <message>
        <source>Show solution</source>
        <translation>Ver solución</translation>
    </message>
</context>
<context>
    <name>ColourModeDialog</name>
    <message>
        <source>Colour Mode</source>
        <translation>Modo de color</translation>
    </message>
    <message>
        <source>&amp;Mode:</source>
        <translation>&amp;Modo:</translation>
    </message>
    <message>
        <source>&amp;Palette:</source>
        <translation>&amp;Paleta:</translation>
    </message>
    <message>
        <source>Made of the sprite’s colours</source>
        <translation>Con los colores del sprite</translation>
    </message>
    <message>
        <source>As it is now</source>
        <translation>Tal como está</translation>
    </message>
    <message>
        <source>&amp;Dithering:</source>
        <translation>&amp;Tramado:</translation>
    </message>
    <message>
        <source>No dithering</source>
        <translation>Sin tramado</translation>
    </message>
    <message>
        <source>Ordered pattern</source>
        <translation>Patrón ordenado</translation>
    </message>
    <message>
        <source>Error diffusion</source>
        <translation>Difusión de error</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
</context>
<context>
    <name>ColourPanel</name>
    <message>
        <source>Palette</source>
        <translation>Paleta</translation>
    </message>
    <message>
        <source>Palette commands</source>
        <translation>Órdenes de la paleta</translation>
    </message>
    <message>
        <source>Saturation and value</source>
        <translation>Saturación y valor</translation>
    </message>
    <message>
        <source>Hue</source>
        <translation>Tono</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alfa</translation>
    </message>
    <message>
        <source>H </source>
        <translation>H </translation>
    </message>
    <message>
        <source>S </source>
        <translation>S </translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>Saturación</translation>
    </message>
    <message>
        <source>V </source>
        <translation>V </translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Colour in hexadecimal</source>
        <translation>Color en hexadecimal</translation>
    </message>
    <message>
        <source>#rrggbb, #rrggbbaa or a colour name</source>
        <translation>#rrggbb, #rrggbbaa o un nombre de color</translation>
    </message>
    <message>
        <source>A </source>
        <translation>A </translation>
    </message>
    <message>
        <source>Primary colour (left button)</source>
        <translation>Color principal (botón izquierdo)</translation>
    </message>
    <message>
        <source>Secondary colour (right button)</source>
        <translation>Color secundario (botón derecho)</translation>
    </message>
</context>
<context>
    <name>CommandsDialog</name>
    <message>
        <source>Commands</source>
        <translation>Órdenes</translation>
    </message>
</context>
<context>
    <name>ComparePanel</name>
    <message>
        <source>Examples</source>
        <translation>Ejemplos</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Lado a lado</translation>
    </message>
    <message>
        <source>y up, as in textbooks</source>
        <translation>y hacia arriba, como en los libros</translation>
    </message>
    <message>
        <source>Mark the differing pixels on the canvas</source>
        <translation>Marcar en el lienzo los píxeles que difieren</translation>
    </message>
    <message>
        <source>Export the solution</source>
        <translation>Exportar la solución</translation>
    </message>
    <message>
        <source>Exact and clean</source>
        <translation>Exacta y limpia</translation>
    </message>
    <message>
        <source>Show the last curve&apos;s exact and clean pixels in place of the lesson</source>
        <translation>Muestra los píxeles exactos y limpios de la última curva en lugar de la lección</translation>
    </message>
</context>
<context>
    <name>ErrorPage</name>
    <message>
        <source>Chart of the error along the line</source>
        <translation>Gráfico del error a lo largo de la línea</translation>
    </message>
    <message>
        <source>Time Both</source>
        <translation>Cronometrar</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Formato:</translation>
    </message>
    <message>
        <source>&amp;Arrange:</source>
        <translation>&amp;Disposición:</translation>
    </message>
    <message>
        <source>One file</source>
        <translation>Un archivo</translation>
    </message>
    <message>
        <source>A numbered file for each frame</source>
        <translation>Un archivo numerado por fotograma</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>F&amp;rames:</source>
        <translation>Foto&amp;gramas:</translation>
    </message>
    <message>
        <source>&amp;Layers:</source>
        <translation>Ca&amp;pas:</translation>
    </message>
    <message>
        <source>&amp;Scale:</source>
        <translation>&amp;Escala:</translation>
    </message>
    <message>
        <source>&amp;Background:</source>
        <translation>Fo&amp;ndo:</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Blanco</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Negro</translation>
    </message>
    <message>
        <source>Primary colour</source>
        <translation>Color principal</translation>
    </message>
    <message>
        <source>Secondary colour</source>
        <translation>Color secundario</translation>
    </message>
    <message>
        <source>Selection &amp;only</source>
        <translation>S&amp;olo la selección</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>S&amp;hapes as paths</source>
        <translation>Figuras como &amp;trazados</translation>
    </message>
    <message>
        <source>Sprite sheet</source>
        <translation>Hoja de sprites</translation>
    </message>
    <message>
        <source>Split by:</source>
        <translation>Separar por:</translation>
    </message>
    <message>
        <source>La&amp;yer</source>
        <translation>C&amp;apa</translation>
    </message>
    <message>
        <source>Each visible layer gets its own file, or its own frames on a sheet</source>
        <translation>Cada capa visible tiene su propio archivo, o sus propios fotogramas en una hoja</translation>
    </message>
    <message>
        <source>Split by layer</source>
        <translation>Separar por capa</translation>
    </message>
    <message>
        <source>&amp;Tag</source>
        <translation>Eti&amp;queta</translation>
    </message>
    <message>
        <source>Each tag gets its own file, or its own frames on a sheet</source>
        <translation>Cada etiqueta tiene su propio archivo, o sus propios fotogramas en una hoja</translation>
    </message>
    <message>
        <source>Split by tag</source>
        <translation>Separar por etiqueta</translation>
    </message>
    <message>
        <source>Sl&amp;ice</source>
        <translation>&amp;Sector</translation>
    </message>
    <message>
        <source>Each slice gets its own file, or its own frames on a sheet</source>
        <translation>Cada sector tiene su propio archivo, o sus propios fotogramas en una hoja</translation>
    </message>
    <message>
        <source>Split by slice</source>
        <translation>Separar por sector</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>Tool Options</source>
        <translation>Opciones de herramienta</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Herramientas</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Layers and Frames</source>
        <translation>Capas y fotogramas</translation>
    </message>
    <message>
        <source>Tileset</source>
        <translation>Juego de teselas</translation>
    </message>
</context>
<context>
    <name>MethodEditor</name>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>vs</source>
        <translation>vs.</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>Comparado con</translation>
    </message>
    <message>
        <source>Conventions</source>
        <translation>Convenciones</translation>
    </message>
</context>
<context>
    <name>Octant</name>
    <message>
        <source>See “octant %1 --help”.</source>
        <translation>Consulta «octant %1 --help».</translation>
    </message>
    <message>
        <source>--%1 must be a whole number of at least %2, not “%3”.</source>
        <translation>--%1 debe ser un entero no menor que %2, no «%3».</translation>
    </message>
    <message>
        <source>--%1 must be one of %2, not “%3”.</source>
        <translation>--%1 debe ser uno de %2, no «%3».</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1 MiB.</source>
        <translation>Supera el límite de %1 MiB.</translation>
    </message>
    <message>
        <source>Name the file with the table: --answer FILE.</source>
        <translation>Indica el archivo con la tabla: --answer FILE.</translation>
    </message>
    <message>
        <source>The table to check, or - for standard input.</source>
        <translation>La tabla que se revisa, o - para la entrada estándar.</translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation>Uso:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Opciones:</translation>
    </message>
    <message>
        <source>Open the editor.</source>
        <translation>Abre el editor.</translation>
    </message>
    <message>
        <source>“octant COMMAND --help” lists a command’s options.</source>
        <translation>«octant COMMAND --help» muestra las opciones de una orden.</translation>
    </message>
    <message>
        <source>“%1” is not a command, an option or a file. See “octant --help”.</source>
        <translation>«%1» no es una orden, una opción ni un archivo. Consulta «octant --help».</translation>
    </message>
    <message>
        <source>Cannot write to standard output: %1</source>
        <translation>No se puede escribir en la salida estándar: %1</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>Several are named “%1”. The first is used.</source>
        <translation>Hay varios con el nombre «%1». Se usa el primero.</translation>
    </message>
    <message>
        <source>--%1 “%2” is not in the sprite, which has: %3</source>
        <translation>--%1 «%2» no está en el sprite, que tiene: %3</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>--%1 goes with --sheet.</source>
        <translation>--%1 se usa con --sheet.</translation>
    </message>
    <message>
        <source>Give --%1 or --%2, not both.</source>
        <translation>Indica --%1 o --%2, no ambos.</translation>
    </message>
    <message>
        <source>“%1” is not a colour. Write #rrggbb, #rrggbbaa or a name such as teal.</source>
        <translation>«%1» no es un color. Escribe #rrggbb, #rrggbbaa o un nombre como teal.</translation>
    </message>
    <message>
        <source>Expected two files, IN and OUT.</source>
        <translation>Se esperaban dos archivos, IN y OUT.</translation>
    </message>
    <message>
        <source>Convert a picture. The extension of OUT picks the format.</source>
        <translation>Convierte una imagen. La extensión de OUT elige el formato.</translation>
    </message>
    <message>
        <source>Make each pixel N by N.</source>
        <translation>Hace cada píxel de N por N.</translation>
    </message>
    <message>
        <source>Only this frame, counted from 0.</source>
        <translation>Solo este fotograma, contando desde 0.</translation>
    </message>
    <message>
        <source>Only the frames of this tag.</source>
        <translation>Solo los fotogramas de esta etiqueta.</translation>
    </message>
    <message>
        <source>Only this layer or group.</source>
        <translation>Solo esta capa o grupo.</translation>
    </message>
    <message>
        <source>Put this colour behind the picture.</source>
        <translation>Pone este color detrás de la imagen.</translation>
    </message>
    <message>
        <source>Write a numbered file for each frame.</source>
        <translation>Escribe un archivo numerado por fotograma.</translation>
    </message>
    <message>
        <source>Lay the frames out on one picture.</source>
        <translation>Coloca los fotogramas en una sola imagen.</translation>
    </message>
    <message>
        <source>The sheet’s columns. The default is one row.</source>
        <translation>Las columnas de la hoja. Por omisión, una sola fila.</translation>
    </message>
    <message>
        <source>Pixels between the sheet’s frames.</source>
        <translation>Píxeles entre los fotogramas de la hoja.</translation>
    </message>
    <message>
        <source>Describe the sheet in JSON, as Aseprite does.</source>
        <translation>Describe la hoja en JSON, como hace Aseprite.</translation>
    </message>
    <message>
        <source>In that JSON, key the frames by name instead of listing them.</source>
        <translation>En ese JSON, indexa los fotogramas por nombre en vez de listarlos.</translation>
    </message>
    <message>
        <source>A circle takes midpoint or bresenham.</source>
        <translation>Un círculo admite midpoint o bresenham.</translation>
    </message>
    <message>
        <source>How to set the result. The default is table, or what the extension of --output names.</source>
        <translation>Cómo presentar el resultado. Por omisión, table o lo que indique la extensión de --output.</translation>
    </message>
    <message>
        <source>Write to this file instead of standard output.</source>
        <translation>Escribe en este archivo en vez de en la salida estándar.</translation>
    </message>
    <message>
        <source>--%1 has no effect on this algorithm.</source>
        <translation>--%1 no afecta a este algoritmo.</translation>
    </message>
    <message>
        <source>Convert a palette, or take one from a picture.</source>
        <translation>Convierte una paleta o la toma de una imagen.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>Multiplicar</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Trama</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Superponer</translation>
    </message>
    <message>
        <source>Darken</source>
        <translation>Oscurecer</translation>
    </message>
    <message>
        <source>Lighten</source>
        <translation>Aclarar</translation>
    </message>
    <message>
        <source>Colour dodge</source>
        <translation>Sobreexponer color</translation>
    </message>
    <message>
        <source>Colour burn</source>
        <translation>Subexponer color</translation>
    </message>
    <message>
        <source>Hard light</source>
        <translation>Luz fuerte</translation>
    </message>
    <message>
        <source>Soft light</source>
        <translation>Luz suave</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>Exclusion</source>
        <translation>Exclusión</translation>
    </message>
    <message>
        <source>Hue</source>
        <translation>Tono</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>Saturación</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Color</translation>
    </message>
    <message>
        <source>Luminosity</source>
        <translation>Luminosidad</translation>
    </message>
    <message>
        <source>Addition</source>
        <translation>Suma</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Restar</translation>
    </message>
    <message>
        <source>Divide</source>
        <translation>Dividir</translation>
    </message>
    <message>
        <source>A sprite needs at least one frame.</source>
        <translation>Un sprite necesita al menos un fotograma.</translation>
    </message>
    <message>
        <source>The first frame has none before it to link to.</source>
        <translation>El primer fotograma no tiene uno anterior con el que enlazar.</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>Capa %1</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Grupo %1</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 copia</translation>
    </message>
    <message>
        <source>A sprite needs at least one layer.</source>
        <translation>Un sprite necesita al menos una capa.</translation>
    </message>
    <message>
        <source>There is no layer just below to merge into.</source>
        <translation>No hay una capa justo debajo con la que combinar.</translation>
    </message>
    <message>
        <source>A picture of %1 has no pixels.</source>
        <translation>Una imagen de %1 no tiene píxeles.</translation>
    </message>
    <message>
        <source>A picture of %1 is past the limit of 16,384 pixels a side.</source>
        <translation>Una imagen de %1 supera el límite de 16 384 píxeles por lado.</translation>
    </message>
    <message>
        <source>A picture of %1 is past the limit of 64 Mi (67,108,864) pixels.</source>
        <translation>Una imagen de %1 supera el límite de 64 Mi (67 108 864) píxeles.</translation>
    </message>
    <message>
        <source>Its pixels would take more than the limit of 2 GiB.</source>
        <translation>Sus píxeles superarían el límite de 2 GiB.</translation>
    </message>
    <message>
        <source>That is past the limit of 1,000 layers.</source>
        <translation>Eso supera el límite de 1000 capas.</translation>
    </message>
    <message>
        <source>That is past the limit of 32 groups inside each other.</source>
        <translation>Eso supera el límite de 32 grupos anidados.</translation>
    </message>
    <message>
        <source>That is past the limit of 10,000 frames.</source>
        <translation>Eso supera el límite de 10 000 fotogramas.</translation>
    </message>
    <message>
        <source>That is past the limit of 65,536 colours in a palette.</source>
        <translation>Eso supera el límite de 65 536 colores por paleta.</translation>
    </message>
    <message>
        <source>Four greens</source>
        <translation>Cuatro verdes</translation>
    </message>
    <message>
        <source>Sixteen greys</source>
        <translation>Dieciséis grises</translation>
    </message>
    <message>
        <source>That is too far from the canvas.</source>
        <translation>Eso queda demasiado lejos del lienzo.</translation>
    </message>
    <message>
        <source>The sprite is empty, so there is nothing to trim to.</source>
        <translation>El sprite está vacío, así que no hay a qué ajustarlo.</translation>
    </message>
    <message>
        <source>Only a sprite of one frame can be cut into frames.</source>
        <translation>Solo un sprite de un fotograma se puede cortar en fotogramas.</translation>
    </message>
    <message>
        <source>A frame of that size does not fit into the sprite.</source>
        <translation>Un fotograma de ese tamaño no cabe en el sprite.</translation>
    </message>
    <message>
        <source>The palette has no colours.</source>
        <translation>La paleta no tiene colores.</translation>
    </message>
    <message>
        <source>“%1” is a group. Choose a layer inside it to draw on.</source>
        <translation>«%1» es un grupo. Elige una de sus capas para dibujar.</translation>
    </message>
    <message>
        <source>“%1” is hidden. Show it to draw on it.</source>
        <translation>«%1» está oculta. Muéstrala para dibujar en ella.</translation>
    </message>
    <message>
        <source>“%1” is locked. Unlock it to draw on it.</source>
        <translation>«%1» está bloqueada. Desbloquéala para dibujar en ella.</translation>
    </message>
    <message>
        <source>compressed pixels</source>
        <translation>píxeles comprimidos</translation>
    </message>
    <message>
        <source>a cel is too short</source>
        <translation>una celda es demasiado corta</translation>
    </message>
    <message>
        <source>its header</source>
        <translation>su cabecera</translation>
    </message>
    <message>
        <source>frame %1</source>
        <translation>fotograma %1</translation>
    </message>
    <message>
        <source>Its palette changes between frames. The first was kept.</source>
        <translation>Su paleta cambia entre fotogramas. Se conservó la primera.</translation>
    </message>
    <message>
        <source>Its tilemaps became ordinary pixels.</source>
        <translation>Sus mapas de teselas pasaron a ser píxeles normales.</translation>
    </message>
    <message>
        <source>a layer is in no group</source>
        <translation>una capa no está en ningún grupo</translation>
    </message>
    <message>
        <source>a cel of frame %1</source>
        <translation>una celda del fotograma %1</translation>
    </message>
    <message>
        <source>Pixels very far from the canvas were left out.</source>
        <translation>Se omitieron píxeles muy alejados del lienzo.</translation>
    </message>
    <message>
        <source>Durations were cut to 65,535 ms.</source>
        <translation>Las duraciones se recortaron a 65 535 ms.</translation>
    </message>
    <message>
        <source>Aseprite will blend every group as one picture, which may change how their modes look.</source>
        <translation>Aseprite fusionará cada grupo como una sola imagen, lo que puede cambiar el aspecto de sus modos.</translation>
    </message>
    <message>
        <source>GIF has no translucency: pixels under half opacity became transparent, and the rest opaque.</source>
        <translation>GIF no tiene translucidez: los píxeles con menos de media opacidad quedaron transparentes, y el resto opacos.</translation>
    </message>
    <message>
        <source>GIF has 256 colours a frame, so the nearest were used.</source>
        <translation>GIF tiene 256 colores por fotograma, así que se usaron los más cercanos.</translation>
    </message>
    <message>
        <source>GIF counts in hundredths of a second, from two up, so durations were rounded.</source>
        <translation>GIF cuenta en centésimas de segundo, a partir de dos, así que se redondearon las duraciones.</translation>
    </message>
    <message>
        <source>Only the largest of its pictures was read.</source>
        <translation>Solo se leyó la mayor de sus imágenes.</translation>
    </message>
    <message>
        <source>%1 holds at most %2 pixels a side.</source>
        <translation>%1 admite como mucho %2 píxeles por lado.</translation>
    </message>
    <message>
        <source>“%1” is missing or wrong</source>
        <translation>«%1» falta o es incorrecto</translation>
    </message>
    <message>
        <source>It is in version %1 of the format, and this Octant reads up to version %2. Use a newer Octant.</source>
        <translation>Está en la versión %1 del formato, y este Octant lee hasta la %2. Usa un Octant más reciente.</translation>
    </message>
    <message>
        <source>It is a ZIP archive, but not an Octant sprite.</source>
        <translation>Es un archivo ZIP, pero no un sprite de Octant.</translation>
    </message>
    <message>
        <source>Its colours were reduced to 8 bits a channel.</source>
        <translation>Sus colores se redujeron a 8 bits por canal.</translation>
    </message>
    <message>
        <source>Only the first of its pictures was read.</source>
        <translation>Solo se leyó la primera de sus imágenes.</translation>
    </message>
    <message>
        <source>Qt’s image plugin for %1 is not installed.</source>
        <translation>El complemento de imagen de Qt para %1 no está instalado.</translation>
    </message>
    <message>
        <source>It is cut off or damaged (%1).</source>
        <translation>Está truncado o dañado (%1).</translation>
    </message>
    <message>
        <source>Its translucent colours may be slightly off.</source>
        <translation>Sus colores translúcidos pueden variar un poco.</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Fondo</translation>
    </message>
    <message>
        <source>The sheet and its data need a file each.</source>
        <translation>La hoja y sus datos necesitan un archivo cada uno.</translation>
    </message>
    <message>
        <source>There is no frame %1. The frames are 0 to %2.</source>
        <translation>No existe el fotograma %1. Van del 0 al %2.</translation>
    </message>
    <message>
        <source>A sheet or a sequence needs a flat format, such as PNG.</source>
        <translation>Una hoja o una secuencia necesita un formato plano, como PNG.</translation>
    </message>
    <message>
        <source>%1 has no layers, so the visible ones are merged.</source>
        <translation>%1 no tiene capas, así que se combinan las visibles.</translation>
    </message>
    <message>
        <source>The only layer is hidden, so the picture is empty.</source>
        <translation>La única capa está oculta, así que la imagen queda vacía.</translation>
    </message>
    <message numerus="yes">
        <source>%1 holds one picture, so only the first of %n frame(s) is kept.</source>
        <translation>
            <numerusform>%1 guarda una imagen, así que solo queda el primero de %n fotograma.</numerusform>
            <numerusform>%1 guarda una imagen, así que solo queda el primero de %n fotogramas.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has no transparency, so the background is white.</source>
        <translation>%1 no tiene transparencia, así que el fondo es blanco.</translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2</source>
        <translation>No se puede leer «%1»: %2</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2</source>
        <translation>No se puede escribir «%1»: %2</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Es una carpeta.</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>Su carpeta no existe.</translation>
    </message>
    <message>
        <source>It is not an ordinary file.</source>
        <translation>No es un archivo normal.</translation>
    </message>
    <message>
        <source>Its name must end in one of %1.</source>
        <translation>Su nombre debe terminar en uno de %1.</translation>
    </message>
    <message>
        <source>It is cut off before its end.</source>
        <translation>Está truncado antes de su final.</translation>
    </message>
    <message>
        <source>It is damaged (%1).</source>
        <translation>Está dañado (%1).</translation>
    </message>
    <message>
        <source>It was cancelled.</source>
        <translation>Se canceló.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>Está vacío.</translation>
    </message>
    <message>
        <source>It is an Adobe swatch file, not a sprite. It shares the extension .ase with Aseprite.</source>
        <translation>Es un archivo de muestras de Adobe, no un sprite. Comparte la extensión .ase con Aseprite.</translation>
    </message>
    <message>
        <source>It is not a picture in a format that Octant knows.</source>
        <translation>No es una imagen en un formato que Octant conozca.</translation>
    </message>
    <message>
        <source>An Adobe colour table has 768 or 772 bytes, and this has %1.</source>
        <translation>Una tabla de colores de Adobe tiene 768 o 772 bytes, y esta tiene %1.</translation>
    </message>
    <message>
        <source>It has no colours.</source>
        <translation>No tiene colores.</translation>
    </message>
    <message>
        <source>That format holds %1 colours, and the palette has %2.</source>
        <translation>Ese formato admite %1 colores, y la paleta tiene %2.</translation>
    </message>
    <message>
        <source>That format has no alpha, so every colour is opaque.</source>
        <translation>Ese formato no tiene alfa, así que todos los colores son opacos.</translation>
    </message>
    <message>
        <source>Line %1, “%2”, is not a colour.</source>
        <translation>La línea %1, «%2», no es un color.</translation>
    </message>
    <message>
        <source>Its third line should give the number of colours.</source>
        <translation>Su tercera línea debería indicar el número de colores.</translation>
    </message>
    <message>
        <source>It is cut off: it promises %1 colours and has %2.</source>
        <translation>Está truncado: anuncia %1 colores y tiene %2.</translation>
    </message>
    <message>
        <source>It is ambiguous: eight digits may be aarrggbb or rrggbbaa. Name it .txt for the first, or .hex for the second.</source>
        <translation>Es ambiguo: ocho dígitos pueden ser aarrggbb o rrggbbaa. Llámalo .txt para lo primero o .hex para lo segundo.</translation>
    </message>
    <message>
        <source>It is not a palette in a format that Octant knows.</source>
        <translation>No es una paleta en un formato que Octant conozca.</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>No se puede crear la carpeta.</translation>
    </message>
    <message>
        <source>The table is ambiguous: x could be column %1 or column %2. Add a heading row, such as “k p x y”.</source>
        <translation>La tabla es ambigua: x podría ser la columna %1 o la %2. Añade un encabezado, como «k p x y».</translation>
    </message>
    <message>
        <source>The table has a column for only one of x and y.</source>
        <translation>La tabla solo tiene columna para x o para y.</translation>
    </message>
    <message>
        <source>A row is missing before it.</source>
        <translation>Falta una fila antes.</translation>
    </message>
    <message>
        <source>It repeats the row before.</source>
        <translation>Repite la fila anterior.</translation>
    </message>
    <message>
        <source>Either pixel is right at a tie, but every tie of a line must go the same way.</source>
        <translation>En un empate valen ambos píxeles, pero todos los empates de una línea deben resolverse igual.</translation>
    </message>
    <message>
        <source>%1 is one too many: the figure ends before %2.</source>
        <translation>%1 sobra: la figura termina antes de %2.</translation>
    </message>
    <message>
        <source>%1 is wrong: it has %2 where %3 belongs.</source>
        <translation>%1 está mal: tiene %2 donde va %3.</translation>
    </message>
    <message>
        <source>%1 is wrong: it has the value %2 where %3 belongs.</source>
        <translation>%1 está mal: tiene el valor %2 donde va %3.</translation>
    </message>
    <message>
        <source>By %1: %2</source>
        <translation>Según %1: %2</translation>
    </message>
    <message>
        <source>Right so far, by %1.</source>
        <translation>Correcto hasta ahora, según %1.</translation>
    </message>
    <message>
        <source>Right, by %1.</source>
        <translation>Correcto, según %1.</translation>
    </message>
    <message numerus="yes">
        <source>The table stops %n pixel(s) early.</source>
        <translation>
            <numerusform>La tabla termina %n píxel antes de tiempo.</numerusform>
            <numerusform>La tabla termina %n píxeles antes de tiempo.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is listed from the far end.</source>
        <translation>Está listada desde el otro extremo.</translation>
    </message>
    <message>
        <source>Its pixels are counted from the centre.</source>
        <translation>Sus píxeles se cuentan desde el centro.</translation>
    </message>
    <message>
        <source>It takes the second point as the first.</source>
        <translation>Toma el segundo punto como el primero.</translation>
    </message>
    <message numerus="yes">
        <source>Identical: %1 and %2 choose the same %n pixel(s).</source>
        <translation>
            <numerusform>Idénticos: %1 y %2 eligen el mismo %n píxel.</numerusform>
            <numerusform>Idénticos: %1 y %2 eligen los mismos %n píxeles.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of %1 pixels differ(s) by a tie: the line passes exactly halfway, so both are right.</source>
        <translation>
            <numerusform>%n de %1 píxeles difiere por un empate: la línea pasa justo por el medio, así que ambos valen.</numerusform>
            <numerusform>%n de %1 píxeles difieren por un empate: la línea pasa justo por el medio, así que ambos valen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of %1 pixels differ(s) by drift: rounding put DDA on a farther pixel.</source>
        <translation>
            <numerusform>%n de %1 píxeles difiere por deriva: el redondeo llevó a DDA a un píxel más lejano.</numerusform>
            <numerusform>%n de %1 píxeles difieren por deriva: el redondeo llevó a DDA a un píxel más lejano.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2 pixels differ: %3 by a tie, where both are right, and %4 by drift, where rounding put DDA on a farther pixel.</source>
        <translation>Difieren %1 de %2 píxeles: %3 por empate, donde ambos valen, y %4 por deriva, donde el redondeo llevó a DDA a un píxel más lejano.</translation>
    </message>
    <message>
        <source>The classic line</source>
        <translation>La línea clásica</translation>
    </message>
    <message>
        <source>A steep line</source>
        <translation>Una línea empinada</translation>
    </message>
    <message>
        <source>A falling line below zero</source>
        <translation>Una línea descendente bajo cero</translation>
    </message>
    <message>
        <source>A tie</source>
        <translation>Un empate</translation>
    </message>
    <message>
        <source>A line on which DDA drifts</source>
        <translation>Una línea en la que DDA deriva</translation>
    </message>
    <message>
        <source>The classic circle</source>
        <translation>El círculo clásico</translation>
    </message>
    <message>
        <source>The classic ellipse</source>
        <translation>La elipse clásica</translation>
    </message>
    <message>
        <source>An ellipse that loses its tip</source>
        <translation>Una elipse que pierde la punta</translation>
    </message>
    <message>
        <source>Right: %1</source>
        <translation>Correcto: %1</translation>
    </message>
    <message>
        <source>Not %1: %2</source>
        <translation>No es %1: %2</translation>
    </message>
    <message>
        <source>slope</source>
        <translation>pendiente</translation>
    </message>
    <message>
        <source>octant</source>
        <translation>octante</translation>
    </message>
    <message>
        <source>x step</source>
        <translation>paso en x</translation>
    </message>
    <message>
        <source>y step</source>
        <translation>paso en y</translation>
    </message>
    <message>
        <source>fractional additions: %1, roundings: %2, divisions: 2</source>
        <translation>sumas fraccionarias: %1, redondeos: %2, divisiones: 2</translation>
    </message>
    <message>
        <source>integer additions: %1, multiplications: %2, comparisons: %3</source>
        <translation>sumas enteras: %1, multiplicaciones: %2, comparaciones: %3</translation>
    </message>
    <message>
        <source>integer additions: %1, comparisons: %2</source>
        <translation>sumas enteras: %1, comparaciones: %2</translation>
    </message>
    <message>
        <source>start</source>
        <translation>inicio</translation>
    </message>
    <message>
        <source>p₀ of region 1</source>
        <translation>p₀ de la región 1</translation>
    </message>
    <message>
        <source>p₀ of region 2</source>
        <translation>p₀ de la región 2</translation>
    </message>
    <message>
        <source>at most %1 px from the line, %2 on average; %3</source>
        <translation>como mucho a %1 px de la línea, %2 de media; %3</translation>
    </message>
    <message numerus="yes">
        <source>Expected the numbers %1, but found %n.</source>
        <translation>
            <numerusform>Se esperaban los números %1, pero hay %n.</numerusform>
            <numerusform>Se esperaban los números %1, pero hay %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 must be a whole number, not “%2”.</source>
        <translation>%1 debe ser un número entero, no «%2».</translation>
    </message>
    <message>
        <source>%1 is %2, past the limit of ±1,000,000.</source>
        <translation>%1 es %2, fuera del límite de ±1 000 000.</translation>
    </message>
    <message>
        <source>The radius %1 is %2, but a radius cannot be negative.</source>
        <translation>El radio %1 es %2, pero un radio no puede ser negativo.</translation>
    </message>
    <message>
        <source>Line from %1 to %2</source>
        <translation>Línea de %1 a %2</translation>
    </message>
    <message>
        <source>Circle about %1 with radius %2</source>
        <translation>Círculo con centro %1 y radio %2</translation>
    </message>
    <message>
        <source>Ellipse about %1 with radii %2 and %3</source>
        <translation>Elipse con centro %1 y radios %2 y %3</translation>
    </message>
    <message>
        <source>Squares: %1. Dots: %2.</source>
        <translation>Cuadrados: %1. Puntos: %2.</translation>
    </message>
    <message>
        <source>The figure shows only the beginning.</source>
        <translation>La figura solo muestra el comienzo.</translation>
    </message>
    <message>
        <source>Bresenham</source>
        <translation>Bresenham</translation>
    </message>
    <message>
        <source>Midpoint</source>
        <translation>Punto medio</translation>
    </message>
    <message>
        <source>Two-point</source>
        <translation>Dos puntos</translation>
    </message>
    <message>
        <source>DDA</source>
        <translation>DDA</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>Empates</translation>
    </message>
    <message>
        <source>ties step</source>
        <translation>el empate avanza</translation>
    </message>
    <message>
        <source>ties stay</source>
        <translation>el empate se queda</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>from the low end</source>
        <translation>desde el extremo menor</translation>
    </message>
    <message>
        <source>from the left end</source>
        <translation>desde el extremo izquierdo</translation>
    </message>
    <message>
        <source>from the first point</source>
        <translation>desde el primer punto</translation>
    </message>
    <message>
        <source>Arithmetic</source>
        <translation>Aritmética</translation>
    </message>
    <message>
        <source>32-bit float</source>
        <translation>float de 32 bits</translation>
    </message>
    <message>
        <source>64-bit double</source>
        <translation>double de 64 bits</translation>
    </message>
    <message>
        <source>exact fractions</source>
        <translation>fracciones exactas</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Redondeo</translation>
    </message>
    <message>
        <source>halves go up</source>
        <translation>mitades hacia arriba</translation>
    </message>
    <message>
        <source>halves go away from 0</source>
        <translation>mitades lejos del 0</translation>
    </message>
    <message>
        <source>halves go to even</source>
        <translation>mitades al par</translation>
    </message>
    <message>
        <source>add ½ and truncate</source>
        <translation>sumar ½ y truncar</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Actualización</translation>
    </message>
    <message>
        <source>d updated before moving</source>
        <translation>d se actualiza antes de mover</translation>
    </message>
    <message>
        <source>d updated after moving</source>
        <translation>d se actualiza tras mover</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>Comparado con</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texto sin formato</translation>
    </message>
    <message>
        <source>This line is steep, so x and y change roles: p₀ is 2|Δx| − |Δy|, not 2|Δy| − |Δx|.</source>
        <translation>Esta línea es empinada, así que x e y intercambian sus papeles: p₀ es 2|Δx| − |Δy|, no 2|Δy| − |Δx|.</translation>
    </message>
    <message>
        <source>This line falls, and its difference was used with the sign. The formulas take |Δx| and |Δy|.</source>
        <translation>Esta línea desciende y su diferencia se usó con signo. Las fórmulas llevan |Δx| y |Δy|.</translation>
    </message>
    <message>
        <source>The increment was added before the test. Test p first, and then add.</source>
        <translation>El incremento se sumó antes de la prueba. Primero comprueba p y luego suma.</translation>
    </message>
    <message>
        <source>p₀ lacks its factor 2: it is twice the smaller difference, less the larger.</source>
        <translation>A p₀ le falta el factor 2: es el doble de la diferencia menor, menos la mayor.</translation>
    </message>
    <message>
        <source>The two increments were exchanged.</source>
        <translation>Se intercambiaron los dos incrementos.</translation>
    </message>
    <message>
        <source>x and y were exchanged.</source>
        <translation>Se intercambiaron x e y.</translation>
    </message>
    <message>
        <source>The fractions were cut off instead of being rounded.</source>
        <translation>Los decimales se truncaron en vez de redondearse.</translation>
    </message>
    <message>
        <source>The slope was rounded before it was added up. Keep it as a fraction.</source>
        <translation>La pendiente se redondeó antes de acumularla. Consérvala como fracción.</translation>
    </message>
    <message>
        <source>running %1</source>
        <translation>%1 acum.</translation>
    </message>
    <message>
        <source>tie</source>
        <translation>empate</translation>
    </message>
    <message>
        <source>drift</source>
        <translation>deriva</translation>
    </message>
    <message>
        <source>row</source>
        <translation>fila</translation>
    </message>
    <message>
        <source>result</source>
        <translation>resultado</translation>
    </message>
    <message>
        <source>right</source>
        <translation>bien</translation>
    </message>
    <message>
        <source>wrong</source>
        <translation>mal</translation>
    </message>
    <message>
        <source>%1, a tie</source>
        <translation>%1, un empate</translation>
    </message>
    <message>
        <source>%1, so %2 stays</source>
        <translation>%1, así que %2 no cambia</translation>
    </message>
    <message>
        <source>%1, so %2 steps to %3</source>
        <translation>%1, así que %2 pasa a %3</translation>
    </message>
    <message>
        <source>that is the last pixel</source>
        <translation>ese es el último píxel</translation>
    </message>
    <message>
        <source>x has reached y, so the octant is done</source>
        <translation>x ha alcanzado a y, así que el octante está completo</translation>
    </message>
    <message>
        <source>y has reached the axis, so the quadrant is done</source>
        <translation>y ha llegado al eje, así que el cuadrante está completo</translation>
    </message>
    <message>
        <source>%1 = %2 %3 = %4, which rounds to %5.</source>
        <translation>%1 = %2 %3 = %4, que se redondea a %5.</translation>
    </message>
    <message>
        <source>|f| is %1 at %2 and %3 at %4; %5.</source>
        <translation>|f| vale %1 en %2 y %3 en %4; %5.</translation>
    </message>
    <message>
        <source>Start at %1.</source>
        <translation>Empieza en %1.</translation>
    </message>
    <message>
        <source>Start at %1 with %2 = %3.</source>
        <translation>Empieza en %1 con %2 = %3.</translation>
    </message>
    <message>
        <source>%1; %2.</source>
        <translation>%1; %2.</translation>
    </message>
    <message>
        <source>always %1, sometimes %2</source>
        <translation>siempre %1, a veces %2</translation>
    </message>
    <message>
        <source>always %1</source>
        <translation>siempre %1</translation>
    </message>
    <message>
        <source>A single pixel takes no steps.</source>
        <translation>Un solo píxel no necesita pasos.</translation>
    </message>
    <message>
        <source>Octant %1: %2.</source>
        <translation>Octante %1: %2.</translation>
    </message>
    <message>
        <source>Octant %1, drawn from its other end as octant %2: %3.</source>
        <translation>Octante %1, trazado desde el otro extremo como octante %2: %3.</translation>
    </message>
    <message numerus="yes">
        <source>The method stops %n pixel(s) short of the tip. That is its known flaw on flat ellipses.</source>
        <translation>
            <numerusform>El método se detiene %n píxel antes de la punta. Es su defecto conocido en elipses planas.</numerusform>
            <numerusform>El método se detiene %n píxeles antes de la punta. Es su defecto conocido en elipses planas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Updating d after moving is also taught, but pulls the pixels inside the true circle.</source>
        <translation>Actualizar d tras mover también se enseña, pero mete los píxeles dentro del círculo real.</translation>
    </message>
    <message>
        <source>Beware: that rounding is widely copied, but below zero it misses the line.</source>
        <translation>Cuidado: ese redondeo se copia mucho, pero bajo cero se aparta de la línea.</translation>
    </message>
    <message>
        <source>%1 took %2 ns a pixel, and %3 took %4 ns.</source>
        <translation>%1 tardó %2 ns por píxel, y %3 tardó %4 ns.</translation>
    </message>
    <message>
        <source>That is too close to call.</source>
        <translation>La diferencia es demasiado pequeña para decidir.</translation>
    </message>
    <message>
        <source>Here and now, %1 is %2 times as fast.</source>
        <translation>Aquí y ahora, %1 es %2 veces más rápido.</translation>
    </message>
    <message>
        <source>click the first point, or press Enter, to finish</source>
        <translation>pulsa el primer punto, o Intro, para terminar</translation>
    </message>
    <message>
        <source>set the radius, then click where it ends</source>
        <translation>fija el radio y pulsa donde termina</translation>
    </message>
    <message>
        <source>set the ends, then click two control points</source>
        <translation>fija los extremos y pulsa dos puntos de control</translation>
    </message>
    <message>
        <source>Pencil</source>
        <translation>Lápiz</translation>
    </message>
    <message>
        <source>Eraser</source>
        <translation>Borrador</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Curva</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Arco</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polígono</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rectángulo</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Elipse</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Relleno</translation>
    </message>
    <message>
        <source>Picker</source>
        <translation>Cuentagotas</translation>
    </message>
    <message>
        <source>Marquee</source>
        <translation>Marco</translation>
    </message>
    <message>
        <source>Lasso</source>
        <translation>Lazo</translation>
    </message>
    <message>
        <source>Wand</source>
        <translation>Varita</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Deselect</source>
        <translation>Deseleccionar</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>Estampar</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>Sele&amp;ct</source>
        <translation>Sele&amp;cción</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>C&amp;olour</source>
        <translation>C&amp;olor</translation>
    </message>
    <message>
        <source>&amp;Sprite</source>
        <translation>&amp;Sprite</translation>
    </message>
    <message>
        <source>&amp;Layer</source>
        <translation>Ca&amp;pa</translation>
    </message>
    <message>
        <source>F&amp;rame</source>
        <translation>&amp;Fotograma</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Le&amp;arn</source>
        <translation>Ap&amp;render</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>Shift adds, Alt subtracts, Ctrl+Shift intersects. Drag inside to move.</source>
        <translation>Mayús añade, Alt resta, Ctrl+Mayús interseca. Arrastra dentro para mover.</translation>
    </message>
    <message>
        <source>Drag its handle to move the mirror.</source>
        <translation>Arrastra su tirador para mover el espejo.</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Nuevo…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Repeat &amp;Last Export</source>
        <translation>Repetir la ú&amp;ltima exportación</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Cerrar</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Paste as New Sprite</source>
        <translation>Pegar como sprite nuevo</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Flip &amp;Horizontally</source>
        <translation>Voltear en &amp;horizontal</translation>
    </message>
    <message>
        <source>Flip &amp;Vertically</source>
        <translation>Voltear en &amp;vertical</translation>
    </message>
    <message>
        <source>Rotate Clockwise</source>
        <translation>Girar a la derecha</translation>
    </message>
    <message>
        <source>Rotate Anticlockwise</source>
        <translation>Girar a la izquierda</translation>
    </message>
    <message>
        <source>Rotate by 180°</source>
        <translation>Girar 180°</translation>
    </message>
    <message>
        <source>Type the Last Shape’s Points</source>
        <translation>Escribir los puntos de la última figura</translation>
    </message>
    <message>
        <source>Pre&amp;ferences…</source>
        <translation>Pre&amp;ferencias…</translation>
    </message>
    <message>
        <source>&amp;All</source>
        <translation>&amp;Todo</translation>
    </message>
    <message>
        <source>&amp;Deselect</source>
        <translation>&amp;Deseleccionar</translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation>&amp;Invertir</translation>
    </message>
    <message>
        <source>Shift draws a line from the last point. Alt picks a colour.</source>
        <translation>Mayús traza una línea desde el último punto. Alt toma un color.</translation>
    </message>
    <message>
        <source>Shift erases a line from the last point.</source>
        <translation>Mayús borra una línea desde el último punto.</translation>
    </message>
    <message>
        <source>Drag from the centre to the start, then click where it ends.</source>
        <translation>Arrastra del centro al inicio y pulsa donde termina.</translation>
    </message>
    <message>
        <source>Click each corner. Click the first again, or press Enter, to finish.</source>
        <translation>Pulsa cada vértice. Pulsa de nuevo el primero, o Intro, para terminar.</translation>
    </message>
    <message>
        <source>Shift makes a square. Ctrl draws from the centre. Space moves it.</source>
        <translation>Mayús hace un cuadrado. Ctrl dibuja desde el centro. Espacio lo mueve.</translation>
    </message>
    <message>
        <source>Shift makes a circle. Ctrl draws from the centre. Space moves it.</source>
        <translation>Mayús hace un círculo. Ctrl dibuja desde el centro. Espacio lo mueve.</translation>
    </message>
    <message>
        <source>Or hold Alt with a painting tool.</source>
        <translation>O mantén Alt con una herramienta de pintura.</translation>
    </message>
    <message>
        <source>Larger Brush</source>
        <translation>Pincel más grande</translation>
    </message>
    <message>
        <source>Smaller Brush</source>
        <translation>Pincel más pequeño</translation>
    </message>
    <message>
        <source>Draw with the Keyboard</source>
        <translation>Dibujar con el teclado</translation>
    </message>
    <message>
        <source>Mirror Left and Right</source>
        <translation>Espejo izquierda y derecha</translation>
    </message>
    <message>
        <source>Mirror Up and Down</source>
        <translation>Espejo arriba y abajo</translation>
    </message>
    <message>
        <source>Mirror across the Falling Diagonal</source>
        <translation>Espejo en la diagonal descendente</translation>
    </message>
    <message>
        <source>Mirror across the Rising Diagonal</source>
        <translation>Espejo en la diagonal ascendente</translation>
    </message>
    <message>
        <source>Tiled Mode</source>
        <translation>Modo mosaico</translation>
    </message>
    <message>
        <source>Move the Mirrors to the Cursor</source>
        <translation>Llevar los espejos al cursor</translation>
    </message>
    <message>
        <source>S&amp;wap Colours</source>
        <translation>&amp;Intercambiar colores</translation>
    </message>
    <message>
        <source>Previous in Palette</source>
        <translation>Anterior de la paleta</translation>
    </message>
    <message>
        <source>Next in Palette</source>
        <translation>Siguiente de la paleta</translation>
    </message>
    <message>
        <source>&amp;Replace Primary with Secondary Throughout</source>
        <translation>&amp;Reemplazar el principal por el secundario en todo</translation>
    </message>
    <message>
        <source>&amp;Add Primary to Palette</source>
        <translation>&amp;Añadir el principal a la paleta</translation>
    </message>
    <message>
        <source>Remove Palette Entry</source>
        <translation>Quitar entrada de la paleta</translation>
    </message>
    <message>
        <source>Set Palette Entry to Primary</source>
        <translation>Poner el principal en la entrada</translation>
    </message>
    <message>
        <source>Sort Palette by &amp;Hue</source>
        <translation>Ordenar paleta por &amp;tono</translation>
    </message>
    <message>
        <source>Sort Palette by &amp;Lightness</source>
        <translation>Ordenar paleta por &amp;luminosidad</translation>
    </message>
    <message>
        <source>Palette from &amp;Sprite</source>
        <translation>Paleta a partir del &amp;sprite</translation>
    </message>
    <message>
        <source>&amp;Map Sprite to Palette</source>
        <translation>A&amp;justar el sprite a la paleta</translation>
    </message>
    <message>
        <source>&amp;Built-in Palettes</source>
        <translation>Paletas in&amp;cluidas</translation>
    </message>
    <message>
        <source>&amp;Open Palette…</source>
        <translation>A&amp;brir paleta…</translation>
    </message>
    <message>
        <source>Sa&amp;ve Palette…</source>
        <translation>&amp;Guardar paleta…</translation>
    </message>
    <message>
        <source>&amp;Canvas Size…</source>
        <translation>Tamaño del &amp;lienzo…</translation>
    </message>
    <message>
        <source>&amp;Scale…</source>
        <translation>&amp;Escalar…</translation>
    </message>
    <message>
        <source>C&amp;rop to Selection</source>
        <translation>&amp;Recortar a la selección</translation>
    </message>
    <message>
        <source>&amp;Trim</source>
        <translation>&amp;Ajustar al contenido</translation>
    </message>
    <message>
        <source>Cut Sheet into &amp;Frames…</source>
        <translation>Cortar hoja en &amp;fotogramas…</translation>
    </message>
    <message>
        <source>&amp;New Layer</source>
        <translation>&amp;Nueva capa</translation>
    </message>
    <message>
        <source>Put into a &amp;Group</source>
        <translation>Meter en un &amp;grupo</translation>
    </message>
    <message>
        <source>D&amp;uplicate Layer</source>
        <translation>D&amp;uplicar capa</translation>
    </message>
    <message>
        <source>&amp;Delete Layer</source>
        <translation>&amp;Eliminar capa</translation>
    </message>
    <message>
        <source>&amp;Merge Down</source>
        <translation>Co&amp;mbinar hacia abajo</translation>
    </message>
    <message>
        <source>&amp;Rename Layer</source>
        <translation>&amp;Renombrar capa</translation>
    </message>
    <message>
        <source>&amp;Visible</source>
        <translation>&amp;Visible</translation>
    </message>
    <message>
        <source>&amp;Locked</source>
        <translation>&amp;Bloqueada</translation>
    </message>
    <message>
        <source>&amp;Collapsed</source>
        <translation>&amp;Contraída</translation>
    </message>
    <message>
        <source>Raise Layer</source>
        <translation>Subir capa</translation>
    </message>
    <message>
        <source>Lower Layer</source>
        <translation>Bajar capa</translation>
    </message>
    <message>
        <source>Go to the Layer Above</source>
        <translation>Ir a la capa superior</translation>
    </message>
    <message>
        <source>Go to the Layer Below</source>
        <translation>Ir a la capa inferior</translation>
    </message>
    <message>
        <source>&amp;New Frame</source>
        <translation>&amp;Nuevo fotograma</translation>
    </message>
    <message>
        <source>A copy of the current one.</source>
        <translation>Una copia del actual.</translation>
    </message>
    <message>
        <source>New &amp;Empty Frame</source>
        <translation>Nuevo fotograma &amp;vacío</translation>
    </message>
    <message>
        <source>New &amp;Linked Frame</source>
        <translation>Nuevo fotograma en&amp;lazado</translation>
    </message>
    <message>
        <source>&amp;Delete Frame</source>
        <translation>&amp;Eliminar fotograma</translation>
    </message>
    <message>
        <source>Move Frame Earlier</source>
        <translation>Adelantar fotograma</translation>
    </message>
    <message>
        <source>Move Frame Later</source>
        <translation>Retrasar fotograma</translation>
    </message>
    <message>
        <source>Give All Frames This Duration</source>
        <translation>Dar esta duración a todos</translation>
    </message>
    <message>
        <source>New &amp;Tag…</source>
        <translation>Nueva e&amp;tiqueta…</translation>
    </message>
    <message>
        <source>Edit Tag…</source>
        <translation>Editar etiqueta…</translation>
    </message>
    <message>
        <source>Delete Tag</source>
        <translation>Eliminar etiqueta</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Reproducir</translation>
    </message>
    <message>
        <source>First Frame</source>
        <translation>Primer fotograma</translation>
    </message>
    <message>
        <source>Previous Frame</source>
        <translation>Fotograma anterior</translation>
    </message>
    <message>
        <source>Next Frame</source>
        <translation>Fotograma siguiente</translation>
    </message>
    <message>
        <source>Last Frame</source>
        <translation>Último fotograma</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>&amp;Fit to Window</source>
        <translation>A&amp;justar a la ventana</translation>
    </message>
    <message>
        <source>Pixel &amp;Grid</source>
        <translation>Cua&amp;drícula de píxeles</translation>
    </message>
    <message>
        <source>O&amp;nion Skin</source>
        <translation>&amp;Papel cebolla</translation>
    </message>
    <message>
        <source>Next Sprite</source>
        <translation>Sprite siguiente</translation>
    </message>
    <message>
        <source>Previous Sprite</source>
        <translation>Sprite anterior</translation>
    </message>
    <message>
        <source>&amp;Compare Panel</source>
        <translation>Panel de &amp;comparación</translation>
    </message>
    <message>
        <source>Colour Panel</source>
        <translation>Panel de color</translation>
    </message>
    <message>
        <source>Layers and Frames</source>
        <translation>Capas y fotogramas</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>&amp;Restablecer disposición</translation>
    </message>
    <message>
        <source>&amp;Stamp the Shape onto the Canvas</source>
        <translation>E&amp;stampar la figura en el lienzo</translation>
    </message>
    <message>
        <source>&amp;Copy the Table</source>
        <translation>&amp;Copiar la tabla</translation>
    </message>
    <message>
        <source>&amp;Export the Solution…</source>
        <translation>&amp;Exportar la solución…</translation>
    </message>
    <message>
        <source>Enlarge for a &amp;Projector</source>
        <translation>Ampliar para un &amp;proyector</translation>
    </message>
    <message>
        <source>&amp;Commands and Keys…</source>
        <translation>Ó&amp;rdenes y teclas…</translation>
    </message>
    <message>
        <source>&amp;About Octant</source>
        <translation>&amp;Acerca de Octant</translation>
    </message>
    <message>
        <source>Zoom to %1%</source>
        <translation>Zoom al %1 %</translation>
    </message>
    <message>
        <source>The editor needs a display. “octant --help” lists the commands that do not.</source>
        <translation>El editor necesita una pantalla. «octant --help» lista las órdenes que no.</translation>
    </message>
    <message>
        <source>No recovery snapshot could be kept. %1</source>
        <translation>No se pudo guardar una copia de recuperación. %1</translation>
    </message>
    <message numerus="yes">
        <source>Octant ended with %n unsaved sprite(s). Recover the work? Cancel keeps it for the next start.</source>
        <translation>
            <numerusform>Octant terminó con %n sprite sin guardar. ¿Recuperar el trabajo? Cancelar lo conserva para el próximo inicio.</numerusform>
            <numerusform>Octant terminó con %n sprites sin guardar. ¿Recuperar el trabajo? Cancelar lo conserva para el próximo inicio.</numerusform>
        </translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Some of the work could not be recovered.</source>
        <translation>Parte del trabajo no se pudo recuperar.</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>Lienzo</translation>
    </message>
    <message>
        <source>There is no picture on the clipboard.</source>
        <translation>No hay ninguna imagen en el portapapeles.</translation>
    </message>
    <message>
        <source>Choose an entry of the palette first.</source>
        <translation>Elige primero una entrada de la paleta.</translation>
    </message>
    <message>
        <source>Move Palette Entry</source>
        <translation>Mover entrada de la paleta</translation>
    </message>
    <message>
        <source>The sprite has no colours yet.</source>
        <translation>El sprite aún no tiene colores.</translation>
    </message>
    <message>
        <source>The export will also replace files such as:</source>
        <translation>La exportación también reemplazará archivos como:</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>Se exportó «%1».</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Open Palette</source>
        <translation>Abrir paleta</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Abriendo…</translation>
    </message>
    <message>
        <source>Not everything in “%1” could be kept.</source>
        <translation>No se pudo conservar todo lo de «%1».</translation>
    </message>
    <message>
        <source>Save Palette</source>
        <translation>Guardar paleta</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>¿Guardar los cambios de «%1»?</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Bucle</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>No hay archivos recientes</translation>
    </message>
    <message>
        <source>This is recovered work, and the file may be newer.</source>
        <translation>Este es trabajo recuperado, y el archivo puede ser más reciente.</translation>
    </message>
    <message>
        <source>Another program has changed the file since it was opened or saved.</source>
        <translation>Otro programa ha cambiado el archivo desde que se abrió o guardó.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>Saving “%1” would lose something.</source>
        <translation>Al guardar «%1» se perdería algo.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Guardar como…</translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation>Guardar de todos modos</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>A pixel-art editor that shows why each pixel was chosen.</source>
        <translation>Un editor de pixel art que muestra por qué se eligió cada píxel.</translation>
    </message>
    <message>
        <source>Free software under the MIT licence, made with Qt %1.</source>
        <translation>Software libre con licencia MIT, hecho con Qt %1.</translation>
    </message>
    <message>
        <source>German, Spanish and Chinese are machine-translated.</source>
        <translation>El alemán, el español y el chino son traducciones automáticas.</translation>
    </message>
    <message>
        <source>Canvas Size</source>
        <translation>Tamaño del lienzo</translation>
    </message>
    <message>
        <source>Scale Sprite</source>
        <translation>Escalar sprite</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Revisando…</translation>
    </message>
    <message>
        <source>Open a Table</source>
        <translation>Abrir una tabla</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>Parallel</source>
        <translation>Paralelo</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Revisar</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Práctica</translation>
    </message>
    <message>
        <source>Copied the table.</source>
        <translation>Se copió la tabla.</translation>
    </message>
    <message>
        <source>Some or all of the shape lies outside the canvas.</source>
        <translation>La figura queda total o parcialmente fuera del lienzo.</translation>
    </message>
    <message>
        <source>The canvas has even runs, unlike this textbook line.</source>
        <translation>El lienzo tiene tramos iguales, a diferencia de esta línea de libro.</translation>
    </message>
    <message>
        <source>The canvas has an even size, which no textbook method draws. This is the next smaller one.</source>
        <translation>El lienzo tiene un tamaño par, que ningún método de libro dibuja. Este es el inmediatamente menor.</translation>
    </message>
    <message>
        <source>The canvas differs a little from this textbook figure.</source>
        <translation>El lienzo difiere un poco de esta figura de libro.</translation>
    </message>
    <message numerus="yes">
        <source>%n pixel(s) is/are traced. The paler ones are their mirror images.</source>
        <translation>
            <numerusform>Se calcula %n píxel. Los más pálidos son sus reflejos.</numerusform>
            <numerusform>Se calculan %n píxeles. Los más pálidos son sus reflejos.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (solid): %2
%3 (dotted): %4</source>
        <translation>%1 (continua): %2
%3 (punteada): %4</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Midiendo…</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Figura</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Círculo</translation>
    </message>
    <message>
        <source>worker</source>
        <translation>hilo</translation>
    </message>
    <message>
        <source>pixels</source>
        <translation>píxeles</translation>
    </message>
    <message>
        <source>start pixel</source>
        <translation>píxel inicial</translation>
    </message>
    <message>
        <source>first %1</source>
        <translation>primer %1</translation>
    </message>
    <message>
        <source>Each worker finds its start by formula. Run on real threads, they gave exactly the serial Bresenham line.</source>
        <translation>Cada hilo halla su inicio con una fórmula. Con hilos reales, dieron exactamente la línea de Bresenham en serie.</translation>
    </message>
    <message>
        <source>The threads did not give the serial line.</source>
        <translation>Los hilos no dieron la línea en serie.</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>difiere</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Gráfica</translation>
    </message>
    <message>
        <source>Octant %1</source>
        <translation>Octante %1</translation>
    </message>
    <message numerus="yes">
        <source>Done, with %n wrong guess(es).</source>
        <translation>
            <numerusform>Terminado, con %n fallo.</numerusform>
            <numerusform>Terminado, con %n fallos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The table goes on. Export it as CSV for all of its rows.</source>
        <translation>La tabla continúa. Expórtala como CSV para tener todas sus filas.</translation>
    </message>
    <message>
        <source>The figure as SVG</source>
        <translation>La figura como SVG</translation>
    </message>
    <message>
        <source>The figure as PNG</source>
        <translation>La figura como PNG</translation>
    </message>
    <message>
        <source>Export Solution</source>
        <translation>Exportar solución</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Search by name or key</source>
        <translation>Buscar por nombre o tecla</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Órdenes</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>The sprite no longer has “%1”.</source>
        <translation>El sprite ya no tiene «%1».</translation>
    </message>
    <message>
        <source>All frames</source>
        <translation>Todos los fotogramas</translation>
    </message>
    <message>
        <source>The current frame</source>
        <translation>El fotograma actual</translation>
    </message>
    <message>
        <source>Tag “%1”</source>
        <translation>Etiqueta «%1»</translation>
    </message>
    <message>
        <source>All that are visible</source>
        <translation>Todas las visibles</translation>
    </message>
    <message numerus="yes">
        <source>%1×%2 pixels, %n frame(s).</source>
        <translation>
            <numerusform>%1×%2 píxeles, %n fotograma.</numerusform>
            <numerusform>%1×%2 píxeles, %n fotogramas.</numerusform>
        </translation>
    </message>
    <message>
        <source>All known types</source>
        <translation>Todos los tipos conocidos</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (traducción automática)</translation>
    </message>
    <message>
        <source>%1 is needed by the canvas or the menus.</source>
        <translation>El lienzo o los menús necesitan %1.</translation>
    </message>
    <message>
        <source>%1 belongs to “%2”. Assign takes it from there.</source>
        <translation>%1 pertenece a «%2». Asignar se la quita.</translation>
    </message>
    <message>
        <source>Choose a command, click in Keys and press the new keys.</source>
        <translation>Elige una orden, haz clic en Teclas y pulsa las nuevas.</translation>
    </message>
    <message>
        <source>New Sprite</source>
        <translation>Nuevo sprite</translation>
    </message>
    <message>
        <source>Size of Each Frame</source>
        <translation>Tamaño de cada fotograma</translation>
    </message>
    <message>
        <source>Beginning</source>
        <translation>Comienzo</translation>
    </message>
    <message>
        <source>Play the preview</source>
        <translation>Reproducir la vista previa</translation>
    </message>
    <message>
        <source>Open sprites</source>
        <translation>Sprites abiertos</translation>
    </message>
    <message>
        <source>Points of the last shape</source>
        <translation>Puntos de la última figura</translation>
    </message>
    <message>
        <source>Type to adjust the last shape, or drag its handles. Arrow keys move it, and with Shift one point.</source>
        <translation>Escribe para ajustar la última figura o arrastra sus tiradores. Las flechas la mueven, y con Mayús un solo punto.</translation>
    </message>
    <message>
        <source>Type %1 points, each as two whole numbers within ±32,767.</source>
        <translation>Escribe %1 puntos, cada uno con dos enteros dentro de ±32 767.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>Pincel</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Redondo</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Cuadrado</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>Tinta</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Mezclar</translation>
    </message>
    <message>
        <source>Lock alpha</source>
        <translation>Bloquear alfa</translation>
    </message>
    <message>
        <source>Dither pattern</source>
        <translation>Patrón de tramado</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Sólido</translation>
    </message>
    <message>
        <source>Dither ¾</source>
        <translation>Tramado ¾</translation>
    </message>
    <message>
        <source>Dither ½</source>
        <translation>Tramado ½</translation>
    </message>
    <message>
        <source>Dither ¼</source>
        <translation>Tramado ¼</translation>
    </message>
    <message>
        <source>Dither ⅛</source>
        <translation>Tramado ⅛</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Pixel-perfect</source>
        <translation>Píxel perfecto</translation>
    </message>
    <message>
        <source>Leave out the doubled corners of a stroke.</source>
        <translation>Omite las esquinas dobles de un trazo.</translation>
    </message>
    <message>
        <source>Pen pressure</source>
        <translation>Presión del lápiz</translation>
    </message>
    <message>
        <source>A lighter touch gives a smaller brush.</source>
        <translation>Un toque más suave da un pincel más pequeño.</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Relleno</translation>
    </message>
    <message>
        <source>Even size</source>
        <translation>Tamaño par</translation>
    </message>
    <message>
        <source>With Ctrl, put the centre between pixels.</source>
        <translation>Con Ctrl, pone el centro entre píxeles.</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Esquinas</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Hueco</translation>
    </message>
    <message>
        <source>No dashes</source>
        <translation>Sin guiones</translation>
    </message>
    <message>
        <source>Dash</source>
        <translation>Guion</translation>
    </message>
    <message>
        <source>Selection mode</source>
        <translation>Modo de selección</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Intersect</source>
        <translation>Intersecar</translation>
    </message>
    <message>
        <source>Contiguous</source>
        <translation>Contiguo</translation>
    </message>
    <message>
        <source>Only the pixels that can be reached from the click.</source>
        <translation>Solo los píxeles alcanzables desde el clic.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1, frame %2</source>
        <translation>%1, fotograma %2</translation>
    </message>
    <message>
        <source>Visible</source>
        <translation>Visible</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Oculta</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Bloqueada</translation>
    </message>
    <message>
        <source>Unlocked</source>
        <translation>Desbloqueada</translation>
    </message>
    <message>
        <source>Rename Layer</source>
        <translation>Renombrar capa</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Show or Hide Layer</source>
        <translation>Mostrar u ocultar capa</translation>
    </message>
    <message>
        <source>Lock or Unlock Layer</source>
        <translation>Bloquear o desbloquear capa</translation>
    </message>
    <message>
        <source>Open or Close Group</source>
        <translation>Abrir o cerrar grupo</translation>
    </message>
    <message>
        <source>&amp;Reverse Frames</source>
        <translation>&amp;Invertir fotogramas</translation>
    </message>
    <message>
        <source>Extend the Range Back</source>
        <translation>Ampliar el intervalo hacia atrás</translation>
    </message>
    <message>
        <source>Extend the Range Forward</source>
        <translation>Ampliar el intervalo hacia delante</translation>
    </message>
    <message>
        <source>Copy Cels</source>
        <translation>Copiar celdas</translation>
    </message>
    <message>
        <source>Move Cels</source>
        <translation>Mover celdas</translation>
    </message>
    <message>
        <source>Move Frames</source>
        <translation>Mover fotogramas</translation>
    </message>
    <message>
        <source>Row %1 (line %2 of the text)</source>
        <translation>La fila %1 (línea %2 del texto)</translation>
    </message>
    <message>
        <source>So its pixel is %1, not %2.</source>
        <translation>Por tanto, su píxel es %1, no %2.</translation>
    </message>
    <message>
        <source>The other increment was added.</source>
        <translation>Se sumó el otro incremento.</translation>
    </message>
    <message>
        <source>A tie that float rounds the other way</source>
        <translation>Un empate que float redondea al otro lado</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>%1 was stepped the wrong way.</source>
        <translation>%1 avanzó en el sentido equivocado.</translation>
    </message>
    <message>
        <source>Arrow keys move the cursor, Enter clicks, and Space begins or ends a drag. The same command switches this off.</source>
        <translation>Las flechas mueven el cursor, Intro pulsa y Espacio inicia o termina un arrastre. La misma orden lo desactiva.</translation>
    </message>
    <message>
        <source>The export will also replace:</source>
        <translation>La exportación también reemplazará:</translation>
    </message>
    <message>
        <source>midpoint of the candidates</source>
        <translation>punto medio de los candidatos</translation>
    </message>
    <message>
        <source>No command matches</source>
        <translation>Ninguna orden coincide</translation>
    </message>
    <message>
        <source>The panel is in a window of its own.</source>
        <translation>El panel está en su propia ventana.</translation>
    </message>
    <message>
        <source>Only the tiles of a tilemap layer. For its map, end OUT in .tmj.</source>
        <translation>Solo las teselas de una capa de teselas. Para su mapa, termina OUT en .tmj.</translation>
    </message>
    <message>
        <source>The shape must be %1 or %2, not “%3”.</source>
        <translation>La figura debe ser %1 o %2, no «%3».</translation>
    </message>
    <message>
        <source>--tileset writes one picture, and takes only --layer, --scale and --background.</source>
        <translation>--tileset escribe una imagen y solo admite --layer, --scale y --background.</translation>
    </message>
    <message>
        <source>That is past the limit of 65,536 tiles in a tileset.</source>
        <translation>Eso supera el límite de 65 536 teselas por juego.</translation>
    </message>
    <message>
        <source>That is past the limit of 1,000 tilesets.</source>
        <translation>Eso supera el límite de 1000 juegos de teselas.</translation>
    </message>
    <message>
        <source>That is past the limit of 10,000 slices.</source>
        <translation>Eso supera el límite de 10 000 sectores.</translation>
    </message>
    <message>
        <source>Pixels outside the canvas would end up past the limit of 131,072 from its corner.</source>
        <translation>Los píxeles de fuera del lienzo superarían el límite de 131 072 desde su esquina.</translation>
    </message>
    <message>
        <source>“%1” is a reference layer. It can be moved, but not drawn on.</source>
        <translation>«%1» es una capa de referencia. Se puede mover, pero no dibujar en ella.</translation>
    </message>
    <message>
        <source>“%1” is a shape layer. Rasterise it to change its pixels.</source>
        <translation>«%1» es una capa de figuras. Rasterízala para cambiar sus píxeles.</translation>
    </message>
    <message>
        <source>The tiles of “%1” are in another file, so it cannot be drawn on.</source>
        <translation>Las teselas de «%1» están en otro archivo, así que no se puede dibujar en ella.</translation>
    </message>
    <message>
        <source>The position of “%1” is locked, so its cels cannot be moved.</source>
        <translation>La posición de «%1» está bloqueada, así que sus celdas no se pueden mover.</translation>
    </message>
    <message>
        <source>“%1” is locked. Unlock it to change its cels.</source>
        <translation>«%1» está bloqueada. Desbloquéala para cambiar sus celdas.</translation>
    </message>
    <message>
        <source>“%1” is an empty group, so it has no cels.</source>
        <translation>«%1» es un grupo vacío, así que no tiene celdas.</translation>
    </message>
    <message>
        <source>There are too few layers there for these cels.</source>
        <translation>Ahí no hay capas suficientes para estas celdas.</translation>
    </message>
    <message>
        <source>Only layers that are next to each other can be merged.</source>
        <translation>Solo se pueden combinar capas contiguas.</translation>
    </message>
    <message>
        <source>The background stays at the bottom. Layer ▸ Properties makes it an ordinary layer.</source>
        <translation>El fondo se queda abajo. Capa ▸ Propiedades lo convierte en una capa normal.</translation>
    </message>
    <message>
        <source>“%1” is not a layer of pixels, so nothing can be merged into it.</source>
        <translation>«%1» no es una capa de píxeles, así que no se puede combinar nada con ella.</translation>
    </message>
    <message>
        <source>“%1” is locked. Unlock or hide it to flatten the others.</source>
        <translation>«%1» está bloqueada. Desbloquéala u ocúltala para aplanar las demás.</translation>
    </message>
    <message>
        <source>No layer is visible, so there is nothing to flatten.</source>
        <translation>No hay capas visibles, así que no hay nada que aplanar.</translation>
    </message>
    <message>
        <source>Flattened</source>
        <translation>Aplanada</translation>
    </message>
    <message>
        <source>Nothing was moved, because the layers’ positions are locked.</source>
        <translation>No se movió nada, porque las posiciones de las capas están bloqueadas.</translation>
    </message>
    <message>
        <source>Nothing was changed, because the tiles are in another file.</source>
        <translation>No se cambió nada, porque las teselas están en otro archivo.</translation>
    </message>
    <message>
        <source>An indexed sprite can use only the first 256 entries of its palette.</source>
        <translation>Un sprite indexado solo puede usar las primeras 256 entradas de su paleta.</translation>
    </message>
    <message>
        <source>An indexed sprite needs at least one entry.</source>
        <translation>Un sprite indexado necesita al menos una entrada.</translation>
    </message>
    <message>
        <source>Choose three or more entries first: Shift-click in the palette.</source>
        <translation>Elige primero tres o más entradas: Mayús+clic en la paleta.</translation>
    </message>
    <message>
        <source>Only an indexed sprite has a transparent entry.</source>
        <translation>Solo un sprite indexado tiene una entrada transparente.</translation>
    </message>
    <message>
        <source>Only the bottom layer can be the background.</source>
        <translation>Solo la capa inferior puede ser el fondo.</translation>
    </message>
    <message>
        <source>Nothing was changed, because the layers are locked.</source>
        <translation>No se cambió nada, porque las capas están bloqueadas.</translation>
    </message>
    <message>
        <source>“%1” is a shape layer. Rasterise it, or lock it to leave it out.</source>
        <translation>«%1» es una capa de figuras. Rasterízala, o bloquéala para omitirla.</translation>
    </message>
    <message>
        <source>This frame has no reference picture.</source>
        <translation>Este fotograma no tiene imagen de referencia.</translation>
    </message>
    <message>
        <source>The reference layer is locked.</source>
        <translation>La capa de referencia está bloqueada.</translation>
    </message>
    <message>
        <source>Tiles that are not square can only be rotated with the whole sprite.</source>
        <translation>Las teselas no cuadradas solo se pueden girar con todo el sprite.</translation>
    </message>
    <message>
        <source>Select the pixels to transform first.</source>
        <translation>Selecciona primero los píxeles que quieres transformar.</translation>
    </message>
    <message>
        <source>The width and the height cannot be zero.</source>
        <translation>El ancho y el alto no pueden ser cero.</translation>
    </message>
    <message>
        <source>That would leave none of the selected pixels.</source>
        <translation>No quedaría ninguno de los píxeles seleccionados.</translation>
    </message>
    <message>
        <source>Nothing is selected.</source>
        <translation>No hay nada seleccionado.</translation>
    </message>
    <message>
        <source>This cel is empty.</source>
        <translation>Esta celda está vacía.</translation>
    </message>
    <message>
        <source>There is no earlier selection.</source>
        <translation>No hay una selección anterior.</translation>
    </message>
    <message>
        <source>Choose a slice with the Slice tool first.</source>
        <translation>Elige primero un sector con la herramienta Sector.</translation>
    </message>
    <message>
        <source>Slice %1</source>
        <translation>Sector %1</translation>
    </message>
    <message>
        <source>“%1” has no key in this frame.</source>
        <translation>«%1» no tiene clave en este fotograma.</translation>
    </message>
    <message>
        <source>A slice needs at least one key.</source>
        <translation>Un sector necesita al menos una clave.</translation>
    </message>
    <message>
        <source>Choose a tile in the Tileset panel first, or draw on an empty cell to make one.</source>
        <translation>Elige primero una tesela en el panel Juego de teselas, o dibuja en una casilla vacía para crear una.</translation>
    </message>
    <message>
        <source>Tilemap %1</source>
        <translation>Mapa de teselas %1</translation>
    </message>
    <message>
        <source>“%1” is a shape layer, so it cannot take pixels.</source>
        <translation>«%1» es una capa de figuras, así que no admite píxeles.</translation>
    </message>
    <message>
        <source>“%1” is not a tilemap layer. The Tilemap menu can make one.</source>
        <translation>«%1» no es una capa de teselas. Puedes crear una en el menú Teselas.</translation>
    </message>
    <message>
        <source>Swatch %1 is in a colour space that Octant cannot convert (%2).</source>
        <translation>La muestra %1 está en un espacio de color que Octant no puede convertir (%2).</translation>
    </message>
    <message>
        <source>Its CMYK or Lab colours were approximated in RGB.</source>
        <translation>Sus colores CMYK o Lab se aproximaron en RGB.</translation>
    </message>
    <message>
        <source>The names of its swatches were left out.</source>
        <translation>Se omitieron los nombres de sus muestras.</translation>
    </message>
    <message>
        <source>The precise bounds of its cels were left out.</source>
        <translation>Se omitieron los límites precisos de sus celdas.</translation>
    </message>
    <message>
        <source>Cells that named no tile were emptied.</source>
        <translation>Se vaciaron las casillas que no indicaban ninguna tesela.</translation>
    </message>
    <message>
        <source>A very large reference picture was kept only as it shows.</source>
        <translation>Una imagen de referencia muy grande se conservó solo tal como se ve.</translation>
    </message>
    <message>
        <source>Tags that reached past its frames were shortened.</source>
        <translation>Se acortaron las etiquetas que iban más allá de sus fotogramas.</translation>
    </message>
    <message>
        <source>Only the first 65,535 tags were kept.</source>
        <translation>Solo se conservaron las primeras 65 535 etiquetas.</translation>
    </message>
    <message>
        <source>a slice is very far from the canvas</source>
        <translation>un sector está muy lejos del lienzo</translation>
    </message>
    <message>
        <source>User data that belonged to nothing was left out.</source>
        <translation>Se omitieron datos de usuario que no pertenecían a nada.</translation>
    </message>
    <message>
        <source>Its indexed pixels became RGBA, so that each frame keeps its colours.</source>
        <translation>Sus píxeles indexados pasaron a RGBA para que cada fotograma conserve sus colores.</translation>
    </message>
    <message>
        <source>Its tilesets were numbered anew.</source>
        <translation>Sus juegos de teselas se renumeraron.</translation>
    </message>
    <message>
        <source>a tilemap has no tileset</source>
        <translation>un mapa de teselas no tiene juego de teselas</translation>
    </message>
    <message>
        <source>Tiles that belong to another file were numbered anew.</source>
        <translation>Se renumeraron las teselas que pertenecen a otro archivo.</translation>
    </message>
    <message>
        <source>Some letters of its names or notes were not UTF-8, and were replaced.</source>
        <translation>Algunas letras de sus nombres o notas no eran UTF-8 y se reemplazaron.</translation>
    </message>
    <message>
        <source>Some settings of a newer Aseprite were left out.</source>
        <translation>Se omitieron algunos ajustes de un Aseprite más reciente.</translation>
    </message>
    <message>
        <source>Names and notes were cut to 65,535 bytes.</source>
        <translation>Los nombres y las notas se recortaron a 65 535 bytes.</translation>
    </message>
    <message>
        <source>A background layer that is not at the bottom became an ordinary layer.</source>
        <translation>Una capa de fondo que no está abajo del todo pasó a ser una capa normal.</translation>
    </message>
    <message>
        <source>The background layer is blended, so it became an ordinary layer.</source>
        <translation>La capa de fondo usa fusión, así que pasó a ser una capa normal.</translation>
    </message>
    <message>
        <source>Holes in the background took the colour of the transparent index.</source>
        <translation>Los huecos del fondo tomaron el color del índice transparente.</translation>
    </message>
    <message>
        <source>The background layer has holes, so it became an ordinary layer.</source>
        <translation>La capa de fondo tiene huecos, así que pasó a ser una capa normal.</translation>
    </message>
    <message>
        <source>Pixels of the transparent index became holes.</source>
        <translation>Los píxeles del índice transparente pasaron a ser huecos.</translation>
    </message>
    <message>
        <source>No index was free to stand for holes, so the pixels became RGBA.</source>
        <translation>No quedaba un índice libre para los huecos, así que los píxeles pasaron a RGBA.</translation>
    </message>
    <message>
        <source>The pixel ratio was rounded to %1:%2.</source>
        <translation>La proporción de píxel se redondeó a %1:%2.</translation>
    </message>
    <message>
        <source>The grid was too large or too far away, and was left out.</source>
        <translation>La cuadrícula era demasiado grande o lejana, y se omitió.</translation>
    </message>
    <message>
        <source>colour profile</source>
        <translation>perfil de color</translation>
    </message>
    <message>
        <source>suggested palette</source>
        <translation>paleta sugerida</translation>
    </message>
    <message>
        <source>its pixels begin inside its header</source>
        <translation>sus píxeles empiezan dentro de su cabecera</translation>
    </message>
    <message>
        <source>A BMP’s palette has no transparency, so transparent entries show their colour.</source>
        <translation>La paleta de un BMP no tiene transparencia, así que las entradas transparentes muestran su color.</translation>
    </message>
    <message>
        <source>Its user data, slices, profile and other notes are past the limit of 64 MiB.</source>
        <translation>Sus datos de usuario, sectores, perfil y otras notas superan el límite de 64 MiB.</translation>
    </message>
    <message>
        <source>It has more than %L1 pieces of metadata.</source>
        <translation>Tiene más de %L1 elementos de metadatos.</translation>
    </message>
    <message>
        <source>Some of its metadata was left out: %1.</source>
        <translation>Se omitió parte de sus metadatos: %1.</translation>
    </message>
    <message>
        <source>Its indexed colours became RGBA.</source>
        <translation>Sus colores indexados pasaron a RGBA.</translation>
    </message>
    <message>
        <source>%1 fills the palette up to %2 entries.</source>
        <translation>%1 rellena la paleta hasta %2 entradas.</translation>
    </message>
    <message>
        <source>%1 counts at most %L2 plays.</source>
        <translation>%1 cuenta como mucho %L2 reproducciones.</translation>
    </message>
    <message>
        <source>text to be drawn over the picture</source>
        <translation>texto para dibujar sobre la imagen</translation>
    </message>
    <message>
        <source>It has no end marker, so it may once have had more frames.</source>
        <translation>No tiene marca de fin, así que quizá tuvo más fotogramas.</translation>
    </message>
    <message>
        <source>GIF has one transparent entry: pixels under half opacity were given it, and the other entries became opaque.</source>
        <translation>GIF tiene una sola entrada transparente: se asignó a los píxeles con menos de media opacidad, y las demás entradas quedaron opacas.</translation>
    </message>
    <message>
        <source>GIF has the pixel ratio in 64ths, from 1:4 to about 4:1, so it was rounded.</source>
        <translation>GIF guarda la proporción de píxel en sesentaicuatroavos, de 1:4 a cerca de 4:1, así que se redondeó.</translation>
    </message>
    <message>
        <source>its picture is of an unknown kind</source>
        <translation>su imagen es de un tipo desconocido</translation>
    </message>
    <message>
        <source>comment</source>
        <translation>comentario</translation>
    </message>
    <message>
        <source>JPEG is not exact: colours change slightly each time it is saved.</source>
        <translation>JPEG no es exacto: los colores cambian un poco cada vez que se guarda.</translation>
    </message>
    <message>
        <source>Its “%1” elements were left out.</source>
        <translation>Se omitieron sus elementos «%1».</translation>
    </message>
    <message>
        <source>Settings that only another program has were left out.</source>
        <translation>Se omitieron ajustes que solo tiene otro programa.</translation>
    </message>
    <message>
        <source>The blend mode “%1” became Normal.</source>
        <translation>El modo de fusión «%1» pasó a Normal.</translation>
    </message>
    <message>
        <source>Its layer “%1” is not a PNG.</source>
        <translation>Su capa «%1» no es un PNG.</translation>
    </message>
    <message>
        <source>Control characters in the names of layers were left out.</source>
        <translation>Se omitieron los caracteres de control de los nombres de las capas.</translation>
    </message>
    <message>
        <source>A very large layer was cropped to the canvas.</source>
        <translation>Una capa muy grande se recortó al lienzo.</translation>
    </message>
    <message>
        <source>Its durations were rounded to milliseconds.</source>
        <translation>Sus duraciones se redondearon a milisegundos.</translation>
    </message>
    <message>
        <source>It has a part that Octant does not know (%1).</source>
        <translation>Tiene una parte que Octant no conoce (%1).</translation>
    </message>
    <message>
        <source>PNG chunks that may no longer be true of the picture are left out: %1.</source>
        <translation>Se omiten los bloques PNG que quizá ya no correspondan a la imagen: %1.</translation>
    </message>
    <message>
        <source>APNG counts over 65 seconds in hundredths, so durations were rounded.</source>
        <translation>APNG cuenta en centésimas por encima de 65 segundos, así que se redondearon las duraciones.</translation>
    </message>
    <message>
        <source>The frames do not fit one palette, so they are written as RGBA.</source>
        <translation>Los fotogramas no caben en una sola paleta, así que se escriben como RGBA.</translation>
    </message>
    <message>
        <source>developer area</source>
        <translation>área del desarrollador</translation>
    </message>
    <message>
        <source>extension area</source>
        <translation>área de extensión</translation>
    </message>
    <message>
        <source>its colour map has an unknown depth</source>
        <translation>su mapa de colores tiene una profundidad desconocida</translation>
    </message>
    <message>
        <source>tag %1</source>
        <translation>etiqueta %1</translation>
    </message>
    <message>
        <source>A TIFF’s palette has no transparency, so the picture is written as RGBA.</source>
        <translation>La paleta de un TIFF no tiene transparencia, así que la imagen se escribe como RGBA.</translation>
    </message>
    <message>
        <source>A grey TIFF has no transparency, so the picture is written as RGBA.</source>
        <translation>Un TIFF gris no tiene transparencia, así que la imagen se escribe como RGBA.</translation>
    </message>
    <message>
        <source>%1 could not encode it.</source>
        <translation>%1 no pudo codificarlo.</translation>
    </message>
    <message>
        <source>gamma</source>
        <translation>gamma</translation>
    </message>
    <message>
        <source>The export is not the whole sprite as it is.</source>
        <translation>La exportación no es el sprite completo tal como está.</translation>
    </message>
    <message>
        <source>The palette is full, and lacks the background colour.</source>
        <translation>La paleta está llena y le falta el color de fondo.</translation>
    </message>
    <message>
        <source>The indices are not kept where blending or transparency needs a colour that the palette lacks.</source>
        <translation>Los índices no se conservan donde la fusión o la transparencia necesita un color que falta en la paleta.</translation>
    </message>
    <message>
        <source>It is read-only.</source>
        <translation>Es de solo lectura.</translation>
    </message>
    <message>
        <source>It is the input, and overwriting it would lose something. Choose another name.</source>
        <translation>Es la entrada, y al sobrescribirla se perdería algo. Elige otro nombre.</translation>
    </message>
    <message>
        <source>It is a link to another of the files to write.</source>
        <translation>Es un enlace a otro de los archivos que se van a escribir.</translation>
    </message>
    <message>
        <source>the layer’s name and settings</source>
        <translation>el nombre y los ajustes de la capa</translation>
    </message>
    <message>
        <source>the frame’s duration</source>
        <translation>la duración del fotograma</translation>
    </message>
    <message>
        <source>tags</source>
        <translation>las etiquetas</translation>
    </message>
    <message>
        <source>slices</source>
        <translation>los sectores</translation>
    </message>
    <message>
        <source>tilemaps and tilesets</source>
        <translation>los mapas y juegos de teselas</translation>
    </message>
    <message>
        <source>reference layers</source>
        <translation>las capas de referencia</translation>
    </message>
    <message>
        <source>pixels outside the canvas</source>
        <translation>los píxeles de fuera del lienzo</translation>
    </message>
    <message>
        <source>user data</source>
        <translation>los datos de usuario</translation>
    </message>
    <message>
        <source>the grey colour mode</source>
        <translation>el modo de color gris</translation>
    </message>
    <message>
        <source>palette entries past the first 256</source>
        <translation>las entradas de la paleta tras las primeras 256</translation>
    </message>
    <message>
        <source>the palette</source>
        <translation>la paleta</translation>
    </message>
    <message>
        <source>the names of palette entries</source>
        <translation>los nombres de las entradas de la paleta</translation>
    </message>
    <message>
        <source>the cels’ links, opacity and z-index</source>
        <translation>los enlaces, la opacidad y el índice Z de las celdas</translation>
    </message>
    <message>
        <source>layer flags</source>
        <translation>los atributos de las capas</translation>
    </message>
    <message>
        <source>the grid</source>
        <translation>la cuadrícula</translation>
    </message>
    <message>
        <source>the pixel ratio</source>
        <translation>la proporción de píxel</translation>
    </message>
    <message>
        <source>the colour profile</source>
        <translation>el perfil de color</translation>
    </message>
    <message>
        <source>links to other files</source>
        <translation>los enlaces a otros archivos</translation>
    </message>
    <message>
        <source>the number of plays</source>
        <translation>el número de reproducciones</translation>
    </message>
    <message>
        <source>metadata (%1)</source>
        <translation>los metadatos (%1)</translation>
    </message>
    <message>
        <source>%1 does not keep: %2.</source>
        <translation>%1 no conserva: %2.</translation>
    </message>
    <message>
        <source>%1 has no indexed colour, so the indices and the palette are not kept.</source>
        <translation>%1 no tiene color indexado, así que no se conservan los índices ni la paleta.</translation>
    </message>
    <message>
        <source>No value is over 63, so it was read as a 6-bit VGA palette.</source>
        <translation>Ningún valor pasa de 63, así que se leyó como paleta VGA de 6 bits.</translation>
    </message>
    <message>
        <source>A Tiled map has no blend modes or z-indices, so “%1” may look different.</source>
        <translation>Un mapa de Tiled no tiene modos de fusión ni índices Z, así que «%1» puede verse distinta.</translation>
    </message>
    <message>
        <source>“%1” is not a tilemap layer, so it is left out.</source>
        <translation>«%1» no es una capa de teselas, así que se omite.</translation>
    </message>
    <message>
        <source>A Tiled map has one size of tile, but these layers have several. Export one layer at a time.</source>
        <translation>Un mapa de Tiled tiene un solo tamaño de tesela, pero estas capas tienen varios. Exporta las capas de una en una.</translation>
    </message>
    <message>
        <source>There is no tilemap layer to export.</source>
        <translation>No hay ninguna capa de teselas que exportar.</translation>
    </message>
    <message>
        <source>The tileset “%1” has no tiles in this file.</source>
        <translation>El juego de teselas «%1» no tiene teselas en este archivo.</translation>
    </message>
    <message>
        <source>A Tiled map takes only a frame, a layer and a scale.</source>
        <translation>Un mapa de Tiled solo admite un fotograma, una capa y una escala.</translation>
    </message>
    <message>
        <source>A Tiled map has no frames, so only the first is kept.</source>
        <translation>Un mapa de Tiled no tiene fotogramas, así que solo queda el primero.</translation>
    </message>
    <message>
        <source>Select the pixels for the brush first.</source>
        <translation>Selecciona primero los píxeles para el pincel.</translation>
    </message>
    <message>
        <source>A brush can be at most %1×%1 pixels.</source>
        <translation>Un pincel puede tener como mucho %1×%1 píxeles.</translation>
    </message>
    <message>
        <source>The selection holds nothing on this layer.</source>
        <translation>La selección no contiene nada en esta capa.</translation>
    </message>
    <message>
        <source>length %1, %2°</source>
        <translation>longitud %1, %2°</translation>
    </message>
    <message>
        <source>type the text, then press Enter</source>
        <translation>escribe el texto y pulsa Intro</translation>
    </message>
    <message>
        <source>Cell %1, %2</source>
        <translation>Casilla %1, %2</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Transformar</translation>
    </message>
    <message>
        <source>Cancel Transformation</source>
        <translation>Cancelar transformación</translation>
    </message>
    <message>
        <source>Spray</source>
        <translation>Aerosol</translation>
    </message>
    <message>
        <source>Scatters single pixels as you move.</source>
        <translation>Esparce píxeles sueltos al moverlo.</translation>
    </message>
    <message>
        <source>Contour</source>
        <translation>Contorno</translation>
    </message>
    <message>
        <source>Draw round an area to fill it.</source>
        <translation>Rodea un área para rellenarla.</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>Degradado</translation>
    </message>
    <message>
        <source>Drag from the primary colour to the secondary. Shift snaps the angle.</source>
        <translation>Arrastra del color principal al secundario. Mayús ajusta el ángulo.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Click, type, and press Enter. Until then a drag moves the text.</source>
        <translation>Haz clic, escribe y pulsa Intro. Hasta entonces, arrastrar mueve el texto.</translation>
    </message>
    <message>
        <source>Elliptical Marquee</source>
        <translation>Marco elíptico</translation>
    </message>
    <message>
        <source>Polygon Lasso</source>
        <translation>Lazo poligonal</translation>
    </message>
    <message>
        <source>Ctrl picks a layer, or copies a selection. Shift keeps to one axis.</source>
        <translation>Ctrl elige una capa o copia una selección. Mayús limita a un eje.</translation>
    </message>
    <message>
        <source>Tile</source>
        <translation>Tesela</translation>
    </message>
    <message>
        <source>On a tilemap layer. Alt picks, Ctrl fills, and the right button erases.</source>
        <translation>En una capa de teselas. Alt toma, Ctrl rellena y el botón derecho borra.</translation>
    </message>
    <message>
        <source>Slice</source>
        <translation>Sector</translation>
    </message>
    <message>
        <source>Drag to make a slice, or to move one. Shift makes one inside another.</source>
        <translation>Arrastra para crear o mover un sector. Mayús crea uno dentro de otro.</translation>
    </message>
    <message>
        <source>Ad&amp;just</source>
        <translation>A&amp;justar</translation>
    </message>
    <message>
        <source>Tilema&amp;p</source>
        <translation>&amp;Teselas</translation>
    </message>
    <message>
        <source>Copy Merged</source>
        <translation>Copiar combinado</translation>
    </message>
    <message>
        <source>Type a Transformation</source>
        <translation>Escribir una transformación</translation>
    </message>
    <message>
        <source>Shift Left</source>
        <translation>Desplazar a la izquierda</translation>
    </message>
    <message>
        <source>Shift Right</source>
        <translation>Desplazar a la derecha</translation>
    </message>
    <message>
        <source>Shift Up</source>
        <translation>Desplazar hacia arriba</translation>
    </message>
    <message>
        <source>Shift Down</source>
        <translation>Desplazar hacia abajo</translation>
    </message>
    <message>
        <source>&amp;Reselect</source>
        <translation>&amp;Volver a seleccionar</translation>
    </message>
    <message>
        <source>Cel’s &amp;Content</source>
        <translation>&amp;Contenido de la celda</translation>
    </message>
    <message>
        <source>&amp;Grow…</source>
        <translation>&amp;Expandir…</translation>
    </message>
    <message>
        <source>S&amp;hrink…</source>
        <translation>C&amp;ontraer…</translation>
    </message>
    <message>
        <source>&amp;Border…</source>
        <translation>&amp;Borde…</translation>
    </message>
    <message>
        <source>&amp;Fill Selection</source>
        <translation>&amp;Rellenar selección</translation>
    </message>
    <message>
        <source>&amp;Stroke Selection</source>
        <translation>Contor&amp;near selección</translation>
    </message>
    <message>
        <source>Brush from Selection</source>
        <translation>Pincel a partir de la selección</translation>
    </message>
    <message>
        <source>Plain Brush</source>
        <translation>Pincel normal</translation>
    </message>
    <message>
        <source>Radial Symmetry</source>
        <translation>Simetría radial</translation>
    </message>
    <message>
        <source>&amp;Edit Palette Entry</source>
        <translation>&amp;Editar entrada de la paleta</translation>
    </message>
    <message>
        <source>Make Entry the &amp;Transparent One</source>
        <translation>Usar la entrada como trans&amp;parente</translation>
    </message>
    <message>
        <source>Ramp between the Chosen Entries</source>
        <translation>Rampa entre las entradas elegidas</translation>
    </message>
    <message>
        <source>Shift-click in the palette chooses several.</source>
        <translation>Mayús+clic en la paleta elige varias.</translation>
    </message>
    <message>
        <source>Ramp between Them by Hue</source>
        <translation>Rampa entre ellas por tono</translation>
    </message>
    <message>
        <source>&amp;Outline…</source>
        <translation>&amp;Contornear…</translation>
    </message>
    <message>
        <source>&amp;Replace Colours…</source>
        <translation>&amp;Reemplazar colores…</translation>
    </message>
    <message>
        <source>&amp;Hue and Saturation…</source>
        <translation>&amp;Tono y saturación…</translation>
    </message>
    <message>
        <source>&amp;Brightness and Contrast…</source>
        <translation>&amp;Brillo y contraste…</translation>
    </message>
    <message>
        <source>&amp;Invert Colours…</source>
        <translation>&amp;Invertir colores…</translation>
    </message>
    <message>
        <source>&amp;Properties…</source>
        <translation>&amp;Propiedades…</translation>
    </message>
    <message>
        <source>Colour &amp;Mode…</source>
        <translation>&amp;Modo de color…</translation>
    </message>
    <message>
        <source>&amp;Discard Pixels outside the Canvas</source>
        <translation>&amp;Descartar píxeles fuera del lienzo</translation>
    </message>
    <message>
        <source>Slice Properties…</source>
        <translation>Propiedades del sector…</translation>
    </message>
    <message>
        <source>Next Slice</source>
        <translation>Sector siguiente</translation>
    </message>
    <message>
        <source>Hide Slice from Here</source>
        <translation>Ocultar sector desde aquí</translation>
    </message>
    <message>
        <source>Delete Slice Key</source>
        <translation>Eliminar clave del sector</translation>
    </message>
    <message>
        <source>Delete Slice</source>
        <translation>Eliminar sector</translation>
    </message>
    <message>
        <source>&amp;Flatten Visible Layers</source>
        <translation>&amp;Aplanar capas visibles</translation>
    </message>
    <message>
        <source>&amp;Solo</source>
        <translation>Ai&amp;slar</translation>
    </message>
    <message>
        <source>Shows this layer alone, or the others again. Alt and a click on its eye does the same.</source>
        <translation>Muestra solo esta capa, o de nuevo las demás. Alt+clic en su ojo hace lo mismo.</translation>
    </message>
    <message>
        <source>Extend the Range Up</source>
        <translation>Ampliar el intervalo hacia arriba</translation>
    </message>
    <message>
        <source>Extend the Range Down</source>
        <translation>Ampliar el intervalo hacia abajo</translation>
    </message>
    <message>
        <source>New Frame in the Next Tag</source>
        <translation>Nuevo fotograma en la etiqueta siguiente</translation>
    </message>
    <message>
        <source>New Frame After the Tag</source>
        <translation>Nuevo fotograma tras la etiqueta</translation>
    </message>
    <message>
        <source>Cut Cels</source>
        <translation>Cortar celdas</translation>
    </message>
    <message>
        <source>Paste Cels</source>
        <translation>Pegar celdas</translation>
    </message>
    <message>
        <source>Clear Cels</source>
        <translation>Vaciar celdas</translation>
    </message>
    <message>
        <source>Link Cels</source>
        <translation>Enlazar celdas</translation>
    </message>
    <message>
        <source>&amp;Unlink Cels</source>
        <translation>&amp;Desenlazar celdas</translation>
    </message>
    <message>
        <source>&amp;Cel Properties…</source>
        <translation>&amp;Propiedades de la celda…</translation>
    </message>
    <message>
        <source>&amp;New Tilemap Layer…</source>
        <translation>&amp;Nueva capa de teselas…</translation>
    </message>
    <message>
        <source>Convert Layer to &amp;Tilemap…</source>
        <translation>Convertir capa en mapa de &amp;teselas…</translation>
    </message>
    <message>
        <source>Convert Layer to &amp;Pixels</source>
        <translation>Convertir capa en &amp;píxeles</translation>
    </message>
    <message>
        <source>New Tile</source>
        <translation>Nueva tesela</translation>
    </message>
    <message>
        <source>D&amp;uplicate Tile</source>
        <translation>D&amp;uplicar tesela</translation>
    </message>
    <message>
        <source>&amp;Delete Tile</source>
        <translation>&amp;Eliminar tesela</translation>
    </message>
    <message>
        <source>Flip Tile &amp;Horizontally</source>
        <translation>Voltear tesela en &amp;horizontal</translation>
    </message>
    <message>
        <source>Flip Tile &amp;Vertically</source>
        <translation>Voltear tesela en &amp;vertical</translation>
    </message>
    <message>
        <source>&amp;Rotate Tile</source>
        <translation>&amp;Girar tesela</translation>
    </message>
    <message>
        <source>&amp;Export Tileset…</source>
        <translation>Exportar &amp;juego de teselas…</translation>
    </message>
    <message>
        <source>Export Tiled &amp;Map…</source>
        <translation>Exportar &amp;mapa de Tiled…</translation>
    </message>
    <message>
        <source>&amp;Tile Grid</source>
        <translation>Cuadrícula de &amp;teselas</translation>
    </message>
    <message>
        <source>Isometric Grid</source>
        <translation>Cuadrícula isométrica</translation>
    </message>
    <message>
        <source>&amp;Snap to Grid</source>
        <translation>Aju&amp;star a la cuadrícula</translation>
    </message>
    <message>
        <source>Set the Grid…</source>
        <translation>Definir la cuadrícula…</translation>
    </message>
    <message>
        <source>With a selection, it begins from that.</source>
        <translation>Si hay una selección, parte de ella.</translation>
    </message>
    <message>
        <source>Onion Skin Settings…</source>
        <translation>Ajustes del papel cebolla…</translation>
    </message>
    <message>
        <source>&amp;Add Reference Picture…</source>
        <translation>Añadir &amp;imagen de referencia…</translation>
    </message>
    <message>
        <source>&amp;Place Reference Picture…</source>
        <translation>C&amp;olocar imagen de referencia…</translation>
    </message>
    <message>
        <source>Tileset</source>
        <translation>Juego de teselas</translation>
    </message>
    <message>
        <source>&amp;Draw</source>
        <translation>Di&amp;bujar</translation>
    </message>
    <message>
        <source>The layout with the most room for the canvas.</source>
        <translation>La disposición con más espacio para el lienzo.</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>Apr&amp;ender</translation>
    </message>
    <message>
        <source>The layout with the whole comparison.</source>
        <translation>La disposición con la comparación completa.</translation>
    </message>
    <message>
        <source>The sprite is as it was.</source>
        <translation>El sprite sigue como estaba.</translation>
    </message>
    <message>
        <source>There are no cels on the clipboard.</source>
        <translation>No hay celdas en el portapapeles.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Desactivada</translation>
    </message>
    <message>
        <source>%1 Spokes</source>
        <translation>%1 radios</translation>
    </message>
    <message>
        <source>The export would replace “%1”, the sprite’s own file.</source>
        <translation>La exportación reemplazaría «%1», el archivo del propio sprite.</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Change the palette instead, for all cels</source>
        <translation>Cambiar la paleta en su lugar, para todas las celdas</translation>
    </message>
    <message>
        <source>Lightness</source>
        <translation>Luminosidad</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Opacidad</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Brillo</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Contraste</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Por</translation>
    </message>
    <message>
        <source>Secondary</source>
        <translation>Secundario</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Lado</translation>
    </message>
    <message>
        <source>Outside</source>
        <translation>Exterior</translation>
    </message>
    <message>
        <source>Inside</source>
        <translation>Interior</translation>
    </message>
    <message>
        <source>Round corners</source>
        <translation>Esquinas redondas</translation>
    </message>
    <message>
        <source>Square corners</source>
        <translation>Esquinas rectas</translation>
    </message>
    <message>
        <source>Left and right only</source>
        <translation>Solo izquierda y derecha</translation>
    </message>
    <message>
        <source>Above and below only</source>
        <translation>Solo arriba y abajo</translation>
    </message>
    <message>
        <source>Set the Grid</source>
        <translation>Definir la cuadrícula</translation>
    </message>
    <message>
        <source>Add Reference Picture</source>
        <translation>Añadir imagen de referencia</translation>
    </message>
    <message>
        <source>A reference picture shows only the file’s first frame.</source>
        <translation>Una imagen de referencia solo muestra el primer fotograma del archivo.</translation>
    </message>
    <message>
        <source>Place Reference Picture</source>
        <translation>Colocar imagen de referencia</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>Píxeles</translation>
    </message>
    <message>
        <source>Slice Properties</source>
        <translation>Propiedades del sector</translation>
    </message>
    <message>
        <source>“%1” is chosen.</source>
        <translation>Se eligió «%1».</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propiedades</translation>
    </message>
    <message>
        <source>Tiled map</source>
        <translation>Mapa de Tiled</translation>
    </message>
    <message>
        <source>Choose a colour, or type one such as #ff8800.</source>
        <translation>Elige un color o escribe uno, como #ff8800.</translation>
    </message>
    <message>
        <source>Primary</source>
        <translation>Principal</translation>
    </message>
    <message>
        <source>Transparent</source>
        <translation>Transparente</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>Indexed</source>
        <translation>Indexado</translation>
    </message>
    <message>
        <source>Apply to</source>
        <translation>Aplicar a</translation>
    </message>
    <message>
        <source>This cel</source>
        <translation>Esta celda</translation>
    </message>
    <message>
        <source>The chosen cels</source>
        <translation>Las celdas elegidas</translation>
    </message>
    <message>
        <source>All cels</source>
        <translation>Todas las celdas</translation>
    </message>
    <message>
        <source>no colour profile</source>
        <translation>sin perfil de color</translation>
    </message>
    <message>
        <source>ICC profile</source>
        <translation>perfil ICC</translation>
    </message>
    <message>
        <source>Size of Each Tile</source>
        <translation>Tamaño de cada tesela</translation>
    </message>
    <message>
        <source>The numbers hold from frame %1 until the next key. Frames with keys: %2</source>
        <translation>Los valores rigen desde el fotograma %1 hasta la clave siguiente. Fotogramas con clave: %2</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>A&amp;ncho:</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>A&amp;lto:</translation>
    </message>
    <message>
        <source>&amp;Keep the proportions</source>
        <translation>Mantener las &amp;proporciones</translation>
    </message>
    <message>
        <source>&amp;Left:</source>
        <translation>&amp;Izquierda:</translation>
    </message>
    <message>
        <source>&amp;Top:</source>
        <translation>A&amp;rriba:</translation>
    </message>
    <message>
        <source>Onion Skin</source>
        <translation>Papel cebolla</translation>
    </message>
    <message>
        <source>Frames &amp;before:</source>
        <translation>Fotogramas &amp;anteriores:</translation>
    </message>
    <message>
        <source>Frames &amp;after:</source>
        <translation>Fotogramas &amp;posteriores:</translation>
    </message>
    <message>
        <source>O&amp;pacity:</source>
        <translation>&amp;Opacidad:</translation>
    </message>
    <message>
        <source>&amp;Tint earlier frames red and later ones blue</source>
        <translation>&amp;Teñir de rojo los anteriores y de azul los posteriores</translation>
    </message>
    <message>
        <source>Edit Palette Entry %1</source>
        <translation>Editar entrada %1 de la paleta</translation>
    </message>
    <message>
        <source>the transparent entry</source>
        <translation>la entrada transparente</translation>
    </message>
    <message>
        <source>in the chosen range</source>
        <translation>en el intervalo elegido</translation>
    </message>
    <message>
        <source>Repeat the preview as a tile</source>
        <translation>Repetir la vista previa en mosaico</translation>
    </message>
    <message>
        <source>Zoom of the preview</source>
        <translation>Zoom de la vista previa</translation>
    </message>
    <message>
        <source>Click the canvas, then type</source>
        <translation>Pulsa el lienzo y escribe</translation>
    </message>
    <message>
        <source>Default font</source>
        <translation>Fuente estándar</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>Negrita</translation>
    </message>
    <message>
        <source>Tile %1</source>
        <translation>Tesela %1</translation>
    </message>
    <message>
        <source>Choose a tilemap layer to see its tiles.</source>
        <translation>Elige una capa de teselas para ver sus teselas.</translation>
    </message>
    <message>
        <source>The tiles are in another file.</source>
        <translation>Las teselas están en otro archivo.</translation>
    </message>
    <message>
        <source>Draw on the canvas to make the first tile.</source>
        <translation>Dibuja en el lienzo para crear la primera tesela.</translation>
    </message>
    <message>
        <source>Tiles of %1×%2: %3</source>
        <translation>Teselas de %1×%2: %3</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Teselas</translation>
    </message>
    <message>
        <source>Own colours</source>
        <translation>Sus colores</translation>
    </message>
    <message>
        <source>Paint the colours that the brush was cut with.</source>
        <translation>Pinta con los colores con que se recortó el pincel.</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>%</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Lineal</translation>
    </message>
    <message>
        <source>Radial</source>
        <translation>Radial</translation>
    </message>
    <message>
        <source>Bayer 2×2</source>
        <translation>Bayer 2×2</translation>
    </message>
    <message>
        <source>Bayer 4×4</source>
        <translation>Bayer 4×4</translation>
    </message>
    <message>
        <source>Bayer 8×8</source>
        <translation>Bayer 8×8</translation>
    </message>
    <message>
        <source>Shading</source>
        <translation>Sombrear</translation>
    </message>
    <message>
        <source>Stabiliser</source>
        <translation>Suavizado</translation>
    </message>
    <message>
        <source>The stroke trails this many pixels behind, which steadies it.</source>
        <translation>El trazo va estos píxeles por detrás, lo que lo estabiliza.</translation>
    </message>
    <message>
        <source>All layers</source>
        <translation>Todas las capas</translation>
    </message>
    <message>
        <source>Look at the whole picture, and not only at this layer.</source>
        <translation>Mira toda la imagen, no solo esta capa.</translation>
    </message>
    <message>
        <source>What a click does to a cell</source>
        <translation>Qué hace un clic en una casilla</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Colocar</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Tomar</translation>
    </message>
    <message>
        <source>Flip horizontally</source>
        <translation>Voltear en horizontal</translation>
    </message>
    <message>
        <source>Flip vertically</source>
        <translation>Voltear en vertical</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Left edge</source>
        <translation>Borde izquierdo</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Top edge</source>
        <translation>Borde superior</translation>
    </message>
    <message>
        <source>W</source>
        <translation>An</translation>
    </message>
    <message>
        <source>Width; a negative one flips</source>
        <translation>Ancho; si es negativo, voltea</translation>
    </message>
    <message>
        <source>H</source>
        <translation>Al</translation>
    </message>
    <message>
        <source>Height; a negative one flips</source>
        <translation>Alto; si es negativo, voltea</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Ángulo</translation>
    </message>
    <message>
        <source>Angle in degrees, clockwise</source>
        <translation>Ángulo en grados, en sentido horario</translation>
    </message>
    <message>
        <source>Skew</source>
        <translation>Sesgo</translation>
    </message>
    <message>
        <source>Horizontal skew in degrees</source>
        <translation>Sesgo horizontal en grados</translation>
    </message>
    <message>
        <source>Vertical skew in degrees</source>
        <translation>Sesgo vertical en grados</translation>
    </message>
    <message>
        <source>Pivot</source>
        <translation>Pivote</translation>
    </message>
    <message>
        <source>The pivot’s x</source>
        <translation>x del pivote</translation>
    </message>
    <message>
        <source>The pivot’s y</source>
        <translation>y del pivote</translation>
    </message>
    <message>
        <source>How pixels are turned</source>
        <translation>Cómo se giran los píxeles</translation>
    </message>
    <message>
        <source>RotSprite keeps outlines clean. Neither way adds a colour.</source>
        <translation>RotSprite mantiene limpios los contornos. Ningún método añade colores.</translation>
    </message>
    <message>
        <source>RotSprite</source>
        <translation>RotSprite</translation>
    </message>
    <message>
        <source>Nearest</source>
        <translation>Vecino</translation>
    </message>
    <message>
        <source>RGBA</source>
        <translation>RGBA</translation>
    </message>
    <message>
        <source>Size of the selection</source>
        <translation>Tamaño de la selección</translation>
    </message>
    <message>
        <source>%1 selected</source>
        <translation>Selección %1</translation>
    </message>
    <message>
        <source>Colour mode</source>
        <translation>Modo de color</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Aislar</translation>
    </message>
    <message>
        <source>Move Layers</source>
        <translation>Mover capas</translation>
    </message>
    <message>
        <source>%1 (group)</source>
        <translation>%1 (grupo)</translation>
    </message>
    <message>
        <source>%1 (tilemap)</source>
        <translation>%1 (teselas)</translation>
    </message>
    <message>
        <source>%1 (reference)</source>
        <translation>%1 (referencia)</translation>
    </message>
    <message>
        <source>%1 (shapes)</source>
        <translation>%1 (figuras)</translation>
    </message>
    <message>
        <source>%1 (background)</source>
        <translation>%1 (fondo)</translation>
    </message>
    <message>
        <source>--answer is given more than once. To check several files, use “octant mark”.</source>
        <translation>--answer aparece más de una vez. Para revisar varios archivos, usa «octant mark».</translation>
    </message>
    <message>
        <source>Count stopping early as a mistake.</source>
        <translation>Cuenta como error terminar antes de tiempo.</translation>
    </message>
    <message>
        <source>Check a table or a result. The exit code is 1 if it has a mistake.</source>
        <translation>Revisa una tabla o un resultado. El código de salida es 1 si tiene un error.</translation>
    </message>
    <message>
        <source>“%1” has only one algorithm. Use “octant trace”.</source>
        <translation>«%1» solo tiene un algoritmo. Usa «octant trace».</translation>
    </message>
    <message>
        <source>The second method. The default is dda, or the shape&apos;s other algorithm.</source>
        <translation>El segundo método. Por omisión, dda o el otro algoritmo de la figura.</translation>
    </message>
    <message>
        <source>Show where Bresenham and DDA differ on a line, and why, or work a clipping, a fill or a curve by two algorithms.</source>
        <translation>Muestra dónde difieren Bresenham y DDA en una línea, y por qué, o resuelve un recorte, un relleno o una curva con dos algoritmos.</translation>
    </message>
    <message>
        <source>--size “%1” is not a size. Write the width and the height, such as 32x24.</source>
        <translation>--size «%1» no es un tamaño. Escribe el ancho y el alto, como 32x24.</translation>
    </message>
    <message>
        <source>Draw an SVG at this size.</source>
        <translation>Dibuja un SVG a este tamaño.</translation>
    </message>
    <message>
        <source>In an SVG, write shape layers as paths.</source>
        <translation>En un SVG, escribe las capas de figuras como trazados.</translation>
    </message>
    <message>
        <source>Rows of pixels, parted by slashes.</source>
        <translation>Filas de píxeles, separadas por barras.</translation>
    </message>
    <message>
        <source>The same from a text file, a row a line.</source>
        <translation>Lo mismo desde un archivo de texto, una fila por línea.</translation>
    </message>
    <message>
        <source>--%1 has no effect on this shape.</source>
        <translation>--%1 no tiene efecto en esta figura.</translation>
    </message>
    <message>
        <source>Give either --grid or --grid-file, not both.</source>
        <translation>Indica --grid o --grid-file, no ambos.</translation>
    </message>
    <message>
        <source>--step is %1, but the last step is %2.</source>
        <translation>--step es %1, pero el último paso es %2.</translation>
    </message>
    <message>
        <source>--%1 has no effect on this format.</source>
        <translation>--%1 no tiene efecto en este formato.</translation>
    </message>
    <message>
        <source>In a PDF, SVG or PNG, explain only this step. A GIF has them all.</source>
        <translation>En un PDF, SVG o PNG, explica solo este paso. Un GIF los tiene todos.</translation>
    </message>
    <message>
        <source>In a PDF or a picture, draw y downward, as on a screen.</source>
        <translation>En un PDF o una imagen, dibuja y hacia abajo, como en una pantalla.</translation>
    </message>
    <message>
        <source>A key has the exercises and the method, so give neither with it.</source>
        <translation>Un solucionario ya tiene los ejercicios y el método, así que no los indiques con él.</translation>
    </message>
    <message>
        <source>Name the worksheet’s key: --key FILE.</source>
        <translation>Indica el solucionario de la hoja de ejercicios: --key FILE.</translation>
    </message>
    <message>
        <source>Name the folder with the answers: --answers FOLDER.</source>
        <translation>Indica la carpeta de las respuestas: --answers FOLDER.</translation>
    </message>
    <message>
        <source>--feedback has no effect with --feedback-format none.</source>
        <translation>--feedback no tiene efecto con --feedback-format none.</translation>
    </message>
    <message>
        <source>Name the folder for the feedback sheets: --feedback FOLDER.</source>
        <translation>Indica la carpeta para las hojas de comentarios: --feedback FOLDER.</translation>
    </message>
    <message>
        <source>A worksheet’s key.json, in place of the exercise.</source>
        <translation>El key.json de una hoja de ejercicios, en lugar del ejercicio.</translation>
    </message>
    <message>
        <source>The folder with a file from each student.</source>
        <translation>La carpeta con un archivo de cada estudiante.</translation>
    </message>
    <message>
        <source>Write the marks to this CSV file instead of standard output.</source>
        <translation>Escribe las notas en este archivo CSV en vez de en la salida estándar.</translation>
    </message>
    <message>
        <source>Where the feedback sheets go. For marks.csv the default is marks-feedback.</source>
        <translation>Dónde van las hojas de comentarios. Para marks.csv, por omisión, marks-feedback.</translation>
    </message>
    <message>
        <source>The default is pdf.</source>
        <translation>Por omisión, pdf.</translation>
    </message>
    <message>
        <source>Mark a folder of answers, with a row and a feedback sheet for each.</source>
        <translation>Corrige una carpeta de respuestas, con una fila y una hoja de comentarios para cada una.</translation>
    </message>
    <message>
        <source>List each pixel with the value that chose it, or each step of a clipping, a fill or a curve.</source>
        <translation>Lista cada píxel con el valor que lo eligió, o cada paso de un recorte, un relleno o una curva.</translation>
    </message>
    <message>
        <source>Say who it is for, with either --students N or --names FILE.</source>
        <translation>Indica para quién es, con --students N o con --names FILE.</translation>
    </message>
    <message>
        <source>Name the folder for the sheets and the key: --output FOLDER.</source>
        <translation>Indica la carpeta para las hojas y el solucionario: --output FOLDER.</translation>
    </message>
    <message>
        <source>How many numbered sheets to make.</source>
        <translation>Cuántas hojas numeradas crear.</translation>
    </message>
    <message>
        <source>A sheet for each name in this text or CSV file.</source>
        <translation>Una hoja por cada nombre de este archivo de texto o CSV.</translation>
    </message>
    <message>
        <source>The same seed gives the same exercises. The default is 1.</source>
        <translation>La misma semilla da los mismos ejercicios. Por omisión, 1.</translation>
    </message>
    <message>
        <source>Where the sheets and the key go, as PDF, LaTeX and JSON.</source>
        <translation>Dónde van las hojas y el solucionario, como PDF, LaTeX y JSON.</translation>
    </message>
    <message>
        <source>Set each student a different exercise like this one, with a key.</source>
        <translation>Pone a cada estudiante un ejercicio distinto parecido a este, con solucionario.</translation>
    </message>
    <message>
        <source>The palette has no colour between a line&apos;s and the one beside it.</source>
        <translation>La paleta no tiene ningún color entre el de una línea y el de al lado.</translation>
    </message>
    <message>
        <source>Choose a shape first, with the Select Shape tool.</source>
        <translation>Elige primero una figura con la herramienta Seleccionar figura.</translation>
    </message>
    <message>
        <source>Shapes %1</source>
        <translation>Figuras %1</translation>
    </message>
    <message>
        <source>“%1” is not a shape layer. Layer ▸ New Shape Layer makes one.</source>
        <translation>«%1» no es una capa de figuras. Capa ▸ Nueva capa de figuras crea una.</translation>
    </message>
    <message>
        <source>This cel has no shapes.</source>
        <translation>Esta celda no tiene figuras.</translation>
    </message>
    <message>
        <source>The shapes would reach too far from the canvas.</source>
        <translation>Las figuras se alejarían demasiado del lienzo.</translation>
    </message>
    <message>
        <source>A shape needs at least two points.</source>
        <translation>Una figura necesita al menos dos puntos.</translation>
    </message>
    <message>
        <source>Choose at least three frames: two keys, and those between them.</source>
        <translation>Elige al menos tres fotogramas: dos claves y los intermedios.</translation>
    </message>
    <message>
        <source>Frame %1 has no shapes to begin a tween with.</source>
        <translation>El fotograma %1 no tiene figuras con las que iniciar una interpolación.</translation>
    </message>
    <message>
        <source>Only a key with shapes before and after it can be removed.</source>
        <translation>Solo se puede quitar una clave con figuras antes y después.</translation>
    </message>
    <message>
        <source>One of its shapes has the wrong number of points, or no width.</source>
        <translation>Una de sus figuras tiene un número incorrecto de puntos o no tiene grosor.</translation>
    </message>
    <message>
        <source>One of its shapes reaches past the limit of %L1 pixels from the corner.</source>
        <translation>Una de sus figuras supera el límite de %L1 píxeles desde la esquina.</translation>
    </message>
    <message>
        <source>Its shapes are past the limit of %L1 pixels of outline.</source>
        <translation>Sus figuras superan el límite de %L1 píxeles de contorno.</translation>
    </message>
    <message>
        <source>A layer with shapes that are dithered, tiled or erase became pixels.</source>
        <translation>Una capa con figuras tramadas, en mosaico o que borran se convirtió en píxeles.</translation>
    </message>
    <message>
        <source>Hidden layers are left out.</source>
        <translation>Se omiten las capas ocultas.</translation>
    </message>
    <message>
        <source>Other programs will show it without its blend modes and z-indices.</source>
        <translation>Otros programas lo mostrarán sin sus modos de fusión ni índices Z.</translation>
    </message>
    <message>
        <source>it cannot be unpacked</source>
        <translation>no se puede descomprimir</translation>
    </message>
    <message>
        <source>The file’s vector drawing would be replaced by what Octant made of it.</source>
        <translation>El dibujo vectorial del archivo se sustituiría por lo que Octant hizo de él.</translation>
    </message>
    <message>
        <source>Gradients are not supported, so each became its average colour.</source>
        <translation>No se admiten degradados, así que cada uno pasó a ser su color medio.</translation>
    </message>
    <message>
        <source>A stroke that is stretched one way has the same width all round.</source>
        <translation>Un trazo estirado en una dirección tiene el mismo grosor en todo el contorno.</translation>
    </message>
    <message>
        <source>Each pattern of dashes was cut to its first dash and gap.</source>
        <translation>Cada patrón de guiones se redujo a su primer guion y hueco.</translation>
    </message>
    <message>
        <source>an element is out of place</source>
        <translation>un elemento está fuera de lugar</translation>
    </message>
    <message>
        <source>Its paths are past the limit of %L1 points.</source>
        <translation>Sus trazados superan el límite de %L1 puntos.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>línea %1: %2</translation>
    </message>
    <message>
        <source>It is past the limit of %L1 elements, counting each use of one.</source>
        <translation>Supera el límite de %L1 elementos, contando cada uso.</translation>
    </message>
    <message>
        <source>It is XML, but not SVG.</source>
        <translation>Es XML, pero no SVG.</translation>
    </message>
    <message>
        <source>Its viewBox is not four numbers that give an area.</source>
        <translation>Su viewBox no son cuatro números que definan un área.</translation>
    </message>
    <message>
        <source>Its elements nest past the limit of %1 deep.</source>
        <translation>Sus elementos superan el límite de %1 niveles de anidamiento.</translation>
    </message>
    <message>
        <source>Its &lt;use&gt; elements form a loop, or nest past the limit of %1 deep.</source>
        <translation>Sus elementos &lt;use&gt; forman un bucle o superan el límite de %1 niveles de anidamiento.</translation>
    </message>
    <message>
        <source>text</source>
        <translation>texto</translation>
    </message>
    <message>
        <source>images</source>
        <translation>imágenes</translation>
    </message>
    <message>
        <source>filters</source>
        <translation>filtros</translation>
    </message>
    <message>
        <source>masks</source>
        <translation>máscaras</translation>
    </message>
    <message>
        <source>clip paths</source>
        <translation>trazados de recorte</translation>
    </message>
    <message>
        <source>patterns</source>
        <translation>patrones</translation>
    </message>
    <message>
        <source>markers</source>
        <translation>marcadores</translation>
    </message>
    <message>
        <source>animation</source>
        <translation>animación</translation>
    </message>
    <message>
        <source>nested &lt;svg&gt;</source>
        <translation>&lt;svg&gt; anidado</translation>
    </message>
    <message>
        <source>A path has faulty data, and may be cut short.</source>
        <translation>Un trazado tiene datos erróneos y puede quedar incompleto.</translation>
    </message>
    <message>
        <source>transforms in styles</source>
        <translation>transformaciones en estilos</translation>
    </message>
    <message>
        <source>the colour “%1”</source>
        <translation>el color «%1»</translation>
    </message>
    <message>
        <source>A group’s opacity went to each of its shapes, which shows where they overlap.</source>
        <translation>La opacidad de un grupo pasó a cada una de sus figuras, y se nota donde se solapan.</translation>
    </message>
    <message>
        <source>It refers to other files, which were not loaded.</source>
        <translation>Hace referencia a otros archivos, que no se cargaron.</translation>
    </message>
    <message>
        <source>uses of what is missing or not supported</source>
        <translation>usos de lo que falta o no se admite</translation>
    </message>
    <message>
        <source>Not supported, and left out: %1.</source>
        <translation>No se admite y se omitió: %1.</translation>
    </message>
    <message>
        <source>For paths, its name must end in .svg.</source>
        <translation>Para trazados, su nombre debe terminar en .svg.</translation>
    </message>
    <message>
        <source>A sheet or a sequence cannot have paths.</source>
        <translation>Una hoja o una secuencia no puede tener trazados.</translation>
    </message>
    <message>
        <source>The selection is not a rectangle, so shape layers become pixels.</source>
        <translation>La selección no es un rectángulo, así que las capas de figuras se convierten en píxeles.</translation>
    </message>
    <message>
        <source>Shape layers become pixels in this %1 file.</source>
        <translation>Las capas de figuras se convierten en píxeles en este archivo %1.</translation>
    </message>
    <message>
        <source>Only an SVG can be opened at a chosen size.</source>
        <translation>Solo un SVG se puede abrir a un tamaño elegido.</translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation>Esa carpeta no existe.</translation>
    </message>
    <message>
        <source>It has more than %1 files.</source>
        <translation>Tiene más de %1 archivos.</translation>
    </message>
    <message>
        <source>It has no answers in it.</source>
        <translation>No contiene respuestas.</translation>
    </message>
    <message>
        <source>One of %1 files for this sheet.</source>
        <translation>Uno de %1 archivos para esta hoja.</translation>
    </message>
    <message>
        <source>It holds the answers. Choose another folder for the feedback.</source>
        <translation>Contiene las respuestas. Elige otra carpeta para los comentarios.</translation>
    </message>
    <message>
        <source>It is a broken link, or its name cannot be read.</source>
        <translation>Es un enlace roto, o no se puede leer su nombre.</translation>
    </message>
    <message>
        <source>Feedback on %1</source>
        <translation>Comentarios sobre %1</translation>
    </message>
    <message>
        <source>Result: %1. Score: %2 %.</source>
        <translation>Resultado: %1. Puntuación: %2 %.</translation>
    </message>
    <message>
        <source>%1: step %2 of %3</source>
        <translation>%1: paso %2 de %3</translation>
    </message>
    <message>
        <source>A GIF shows at most %1 steps, and this figure takes %2.</source>
        <translation>Un GIF muestra como máximo %1 pasos, y esta figura necesita %2.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Key to the worksheet with seed %1.</source>
        <translation>Solucionario de la hoja de ejercicios con semilla %1.</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Hoja de ejercicios</translation>
    </message>
    <message>
        <source>Key to the worksheet</source>
        <translation>Solucionario de la hoja de ejercicios</translation>
    </message>
    <message>
        <source>The table has no pixels. Add columns for x and y.</source>
        <translation>La tabla no tiene píxeles. Añade columnas para x e y.</translation>
    </message>
    <message>
        <source>No table was found: no line has both an x and a y. Give one pixel a row, as (x, y) or in x and y columns.</source>
        <translation>No se encontró ninguna tabla: ninguna línea tiene x e y. Pon un píxel por fila, como (x, y) o en columnas x e y.</translation>
    </message>
    <message>
        <source>No table was found: the answer has no numbers.</source>
        <translation>No se encontró ninguna tabla: la respuesta no tiene números.</translation>
    </message>
    <message>
        <source>Line %1, “%2”, has only one of x and y as a number.</source>
        <translation>En la línea %1, «%2», solo una de x e y es un número.</translation>
    </message>
    <message>
        <source>It is a picture, a PDF or an old Office file. Save the table as .xlsx, CSV or text.</source>
        <translation>Es una imagen, un PDF o un archivo antiguo de Office. Guarda la tabla como .xlsx, CSV o texto.</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Línea %1</translation>
    </message>
    <message>
        <source>%1 has the first mistake.</source>
        <translation>%1 tiene el primer error.</translation>
    </message>
    <message numerus="yes">
        <source>%n more value(s) is/are wrong.</source>
        <translation>
            <numerusform>Hay %n valor incorrecto más.</numerusform>
            <numerusform>Hay %n valores incorrectos más.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n later value(s) is/are off only because of an earlier mistake.</source>
        <translation>
            <numerusform>%n valor posterior falla solo por un error anterior.</numerusform>
            <numerusform>%n valores posteriores fallan solo por un error anterior.</numerusform>
        </translation>
    </message>
    <message>
        <source>Right as far as it was understood, by %1.</source>
        <translation>Correcto en lo que se entendió, según %1.</translation>
    </message>
    <message>
        <source>Its values are rounded.</source>
        <translation>Sus valores están redondeados.</translation>
    </message>
    <message>
        <source>Score: %1 %.</source>
        <translation>Puntuación: %1 %.</translation>
    </message>
    <message numerus="yes">
        <source>The answer lacks %n row(s).</source>
        <translation>
            <numerusform>A la respuesta le falta %n fila.</numerusform>
            <numerusform>A la respuesta le faltan %n filas.</numerusform>
        </translation>
    </message>
    <message>
        <source>the other branch</source>
        <translation>la otra rama</translation>
    </message>
    <message>
        <source>“%1” in line %2</source>
        <translation>«%1» en la línea %2</translation>
    </message>
    <message numerus="yes">
        <source>%n number(s) was/were not understood, and so not checked: %1.</source>
        <translation>
            <numerusform>%n número no se entendió, así que no se revisó: %1.</numerusform>
            <numerusform>%n números no se entendieron, así que no se revisaron: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>follows</source>
        <translation>arrastrado</translation>
    </message>
    <message>
        <source>not understood</source>
        <translation>no entendido</translation>
    </message>
    <message>
        <source>your values</source>
        <translation>tus valores</translation>
    </message>
    <message>
        <source>what belongs</source>
        <translation>lo correcto</translation>
    </message>
    <message>
        <source>A complete table was asked for, so stopping early is a mistake.</source>
        <translation>Se pidió una tabla completa, así que terminar antes es un error.</translation>
    </message>
    <message>
        <source>The workbook is too large. The limits are %1 sheets of %2 rows, %3 columns and %4 MiB each.</source>
        <translation>El libro es demasiado grande. Los límites son %1 hojas de %2 filas, %3 columnas y %4 MiB cada una.</translation>
    </message>
    <message>
        <source>A document type is not allowed.</source>
        <translation>No se permite un tipo de documento.</translation>
    </message>
    <message>
        <source>The workbook is damaged (%1: %2).</source>
        <translation>El libro está dañado (%1: %2).</translation>
    </message>
    <message>
        <source>It is an archive, but not an .xlsx workbook. Save the table as .xlsx, CSV or text.</source>
        <translation>Es un archivo comprimido, pero no un libro .xlsx. Guarda la tabla como .xlsx, CSV o texto.</translation>
    </message>
    <message>
        <source>It has no numbers. Give the result, the table, or both.</source>
        <translation>No tiene números. Da el resultado, la tabla o ambos.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>It is too long to check step by step. Give the result alone.</source>
        <translation>Es demasiado largo para revisarlo paso a paso. Da solo el resultado.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Deducción</translation>
    </message>
    <message>
        <source>The last point has an X but no Y.</source>
        <translation>El último punto tiene X pero no Y.</translation>
    </message>
    <message numerus="yes">
        <source>Expected from %1 to %2 points, but found %n.</source>
        <translation>
            <numerusform>Se esperaban de %1 a %2 puntos, pero hay %n.</numerusform>
            <numerusform>Se esperaban de %1 a %2 puntos, pero hay %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 must be a number such as 3, 2.5 or 7/3, not “%2”.</source>
        <translation>%1 debe ser un número como 3, 2.5 o 7/3, no «%2».</translation>
    </message>
    <message>
        <source>The grid has no pixels. Give its rows, such as ###/#.#/###.</source>
        <translation>La cuadrícula no tiene píxeles. Indica sus filas, como ###/#.#/###.</translation>
    </message>
    <message>
        <source>The grid is %1 × %2 pixels, past the limit of %3 each way.</source>
        <translation>La cuadrícula mide %1 × %2 píxeles y supera el límite de %3 por lado.</translation>
    </message>
    <message>
        <source>Row %1 of the grid must have only letters, digits and plain signs.</source>
        <translation>La fila %1 de la cuadrícula solo puede tener letras, dígitos y signos simples.</translation>
    </message>
    <message>
        <source>Row %1 of the grid has %2 pixels, but the first has %3.</source>
        <translation>La fila %1 de la cuadrícula tiene %2 píxeles, pero la primera tiene %3.</translation>
    </message>
    <message>
        <source>%1 is %2, but must be from %3 to %4.</source>
        <translation>%1 es %2, pero debe estar entre %3 y %4.</translation>
    </message>
    <message>
        <source>The candidate nearer the line is the right one.</source>
        <translation>El candidato correcto es el más cercano a la línea.</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>incompleto</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>ilegible</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>falta</translation>
    </message>
    <message>
        <source>What value of %1 chooses the pixel after %2?</source>
        <translation>¿Qué valor de %1 elige el píxel que sigue a %2?</translation>
    </message>
    <message>
        <source>%1 = %2. Which pixel follows %3?</source>
        <translation>%1 = %2. ¿Qué píxel sigue a %3?</translation>
    </message>
    <message>
        <source>Type a number, such as −4 or 12.25.</source>
        <translation>Escribe un número, como −4 o 12.25.</translation>
    </message>
    <message>
        <source>Not %1: the next pixel is %2 or %3.</source>
        <translation>No es %1: el siguiente píxel es %2 o %3.</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Donde</translation>
    </message>
    <message>
        <source>The methods begin at opposite ends, and each is listed in its own order.</source>
        <translation>Los métodos empiezan por extremos opuestos, y cada uno se lista en su propio orden.</translation>
    </message>
    <message>
        <source>It is not text. Save the list as CSV, or with a name on each line.</source>
        <translation>No es texto. Guarda la lista como CSV o con un nombre por línea.</translation>
    </message>
    <message>
        <source>Line %1 has no name.</source>
        <translation>La línea %1 no tiene nombre.</translation>
    </message>
    <message>
        <source>Line %1 is too long to be a name.</source>
        <translation>La línea %1 es demasiado larga para ser un nombre.</translation>
    </message>
    <message>
        <source>It has no names.</source>
        <translation>No tiene nombres.</translation>
    </message>
    <message>
        <source>Its name fits more than one sheet. Rename it after its sheet’s number.</source>
        <translation>Su nombre encaja con más de una hoja. Renómbralo con el número de su hoja.</translation>
    </message>
    <message>
        <source>Bézier curve</source>
        <translation>Curva de Bézier</translation>
    </message>
    <message>
        <source>How far along a Bézier curve, from 0 to 1. The default is 0.5.</source>
        <translation>La posición en una curva de Bézier, de 0 a 1. Por omisión, 0.5.</translation>
    </message>
    <message>
        <source>Cubic curve</source>
        <translation>Curva cúbica</translation>
    </message>
    <message>
        <source>Quadratic curve</source>
        <translation>Curva cuadrática</translation>
    </message>
    <message>
        <source>Curve with an inflection</source>
        <translation>Curva con inflexión</translation>
    </message>
    <message>
        <source>Curve with a cusp</source>
        <translation>Curva con cúspide</translation>
    </message>
    <message>
        <source>Quartic curve</source>
        <translation>Curva cuártica</translation>
    </message>
    <message>
        <source>Bézier curve with control points %1 at t = %2</source>
        <translation>Curva de Bézier con puntos de control %1 en t = %2</translation>
    </message>
    <message>
        <source>De Casteljau</source>
        <translation>De Casteljau</translation>
    </message>
    <message>
        <source>Bernstein</source>
        <translation>Bernstein</translation>
    </message>
    <message>
        <source>For a Bézier curve: de-casteljau or bernstein.</source>
        <translation>Para una curva de Bézier: de-casteljau o bernstein.</translation>
    </message>
    <message>
        <source>quadratic</source>
        <translation>cuadrática</translation>
    </message>
    <message>
        <source>cubic</source>
        <translation>cúbica</translation>
    </message>
    <message>
        <source>Explain the Curve</source>
        <translation>Explicar la curva</translation>
    </message>
    <message>
        <source>degree n</source>
        <translation>grado n</translation>
    </message>
    <message>
        <source>t and 1 − t were exchanged.</source>
        <translation>Se intercambiaron t y 1 − t.</translation>
    </message>
    <message>
        <source>curve</source>
        <translation>curva</translation>
    </message>
    <message>
        <source>Interpolations</source>
        <translation>Interpolaciones</translation>
    </message>
    <message>
        <source>level</source>
        <translation>nivel</translation>
    </message>
    <message>
        <source>name</source>
        <translation>nombre</translation>
    </message>
    <message>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>point at t</source>
        <translation>punto en t</translation>
    </message>
    <message>
        <source>Replace each two neighbours A and B by (1 − t)·A + t·B, until one point is left.</source>
        <translation>Sustituye cada par de vecinos A y B por (1 − t)·A + t·B, hasta que quede un punto.</translation>
    </message>
    <message>
        <source>Each new point lies the fraction t of the way along the orange segment. The last one is on the curve.</source>
        <translation>Cada punto nuevo está a la fracción t del segmento naranja. El último está en la curva.</translation>
    </message>
    <message>
        <source>Writing each level in terms of the one before gives Bernstein&apos;s weights. Here it is for three control points; each further level multiplies by (1 − t) + t again.</source>
        <translation>Al expresar cada nivel en función del anterior salen los pesos de Bernstein. Aquí se hace con tres puntos de control; cada nivel más vuelve a multiplicar por (1 − t) + t.</translation>
    </message>
    <message>
        <source>Interpolate along each side</source>
        <translation>Interpola en cada lado</translation>
    </message>
    <message>
        <source>Interpolate between the new points</source>
        <translation>Interpola entre los puntos nuevos</translation>
    </message>
    <message>
        <source>Substitute, and collect the terms</source>
        <translation>Sustituye y agrupa los términos</translation>
    </message>
    <message>
        <source>construction</source>
        <translation>construcción</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Pesos</translation>
    </message>
    <message>
        <source>control point</source>
        <translation>punto de control</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>peso</translation>
    </message>
    <message>
        <source>weighted point</source>
        <translation>punto ponderado</translation>
    </message>
    <message>
        <source>sum so far</source>
        <translation>suma parcial</translation>
    </message>
    <message>
        <source>The weight of %1 is %2 = %3. It adds %4, which makes %5.</source>
        <translation>El peso de %1 es %2 = %3. Aporta %4, lo que da %5.</translation>
    </message>
    <message>
        <source>Add up the control points, each times its weight C(n, i)·t^i·(1 − t)^(n − i).</source>
        <translation>Suma los puntos de control, cada uno por su peso C(n, i)·t^i·(1 − t)^(n − i).</translation>
    </message>
    <message>
        <source>Each control point pulls the point toward itself by its weight. The weights add up to 1.</source>
        <translation>Cada punto de control atrae el punto según su peso. Los pesos suman 1.</translation>
    </message>
    <message>
        <source>The weights are the terms of a power of 1, so the point is an average of the control points and stays inside their convex hull.</source>
        <translation>Los pesos son los términos de una potencia de 1, así que el punto es una media de los puntos de control y queda dentro de su envolvente convexa.</translation>
    </message>
    <message>
        <source>Degree n</source>
        <translation>Grado n</translation>
    </message>
    <message>
        <source>Write 1 as a power</source>
        <translation>Escribe 1 como potencia</translation>
    </message>
    <message>
        <source>Expand it by the binomial theorem; term i is the weight of control point i</source>
        <translation>Desarróllala con el teorema del binomio; el término i es el peso del punto de control i</translation>
    </message>
    <message>
        <source>weights</source>
        <translation>pesos</translation>
    </message>
    <message>
        <source>Bresenham’s d is 2p + 1, with x and y from before the step</source>
        <translation>La d de Bresenham es 2p + 1, con x e y de antes del paso</translation>
    </message>
    <message>
        <source>added to %1</source>
        <translation>se suma a %1</translation>
    </message>
    <message>
        <source>region</source>
        <translation>región</translation>
    </message>
    <message>
        <source>plotted</source>
        <translation>dibujado</translation>
    </message>
    <message>
        <source>mirror points</source>
        <translation>puntos simétricos</translation>
    </message>
    <message>
        <source>(x, y) = %1 from the centre is the pixel %2.</source>
        <translation>(x, y) = %1 desde el centro es el píxel %2.</translation>
    </message>
    <message>
        <source>x and y are measured from the centre, %1, which is added to plot a pixel</source>
        <translation>x e y se miden desde el centro, %1, que se suma para dibujar un píxel</translation>
    </message>
    <message>
        <source>The sign of %1 tells on which side of the midpoint the curve passes.</source>
        <translation>El signo de %1 indica por qué lado del punto medio pasa la curva.</translation>
    </message>
    <message>
        <source>next %1</source>
        <translation>siguiente %1</translation>
    </message>
    <message>
        <source>Gentle: |Δy| ≤ |Δx|</source>
        <translation>Suave: |Δy| ≤ |Δx|</translation>
    </message>
    <message>
        <source>Steep: |Δy| &gt; |Δx|</source>
        <translation>Empinada: |Δy| &gt; |Δx|</translation>
    </message>
    <message>
        <source>The line runs from %1 to %2.</source>
        <translation>La línea va de %1 a %2.</translation>
    </message>
    <message>
        <source>Its mirror image from %1 to %2 rises to the right and takes the same decisions, so that is derived, and Δx and Δy lose their signs.</source>
        <translation>Su reflejo de %1 a %2 sube hacia la derecha y toma las mismas decisiones, así que se deduce ese, y Δx y Δy pierden su signo.</translation>
    </message>
    <message>
        <source>The numbers are those of the first step, k = 0.</source>
        <translation>Los números son los del primer paso, k = 0.</translation>
    </message>
    <message>
        <source>The equation of the line</source>
        <translation>La ecuación de la recta</translation>
    </message>
    <message>
        <source>The true line, one step on from the pixel (x_k, y_k)</source>
        <translation>La línea ideal, un paso después del píxel (x_k, y_k)</translation>
    </message>
    <message>
        <source>Its distance from the candidate that stays</source>
        <translation>Su distancia al candidato que se queda</translation>
    </message>
    <message>
        <source>Its distance from the candidate that steps</source>
        <translation>Su distancia al candidato que avanza</translation>
    </message>
    <message>
        <source>Their difference is negative if staying is nearer</source>
        <translation>Su diferencia es negativa si quedarse está más cerca</translation>
    </message>
    <message>
        <source>Scaling keeps the sign and clears the fraction</source>
        <translation>Escalar conserva el signo y elimina la fracción</translation>
    </message>
    <message>
        <source>From one step to the next, c cancels</source>
        <translation>De un paso al siguiente, c se cancela</translation>
    </message>
    <message>
        <source>The start lies on the line, which gives the first value</source>
        <translation>El inicio está en la línea, lo que da el valor inicial</translation>
    </message>
    <message>
        <source>Each step moves one pixel along the longer axis</source>
        <translation>Cada paso avanza un píxel por el eje más largo</translation>
    </message>
    <message>
        <source>The other coordinate gains a constant, and is rounded to plot</source>
        <translation>La otra coordenada suma una constante y se redondea para dibujar</translation>
    </message>
    <message>
        <source>x and y are measured from the centre. One octant is traced, from (0, r) until x reaches y, and the other seven are its mirror images.</source>
        <translation>x e y se miden desde el centro. Se calcula un octante, desde (0, r) hasta que x alcanza a y, y los otros siete son sus reflejos.</translation>
    </message>
    <message>
        <source>The octant from the top</source>
        <translation>El octante desde arriba</translation>
    </message>
    <message>
        <source>f is negative inside the curve and positive outside</source>
        <translation>f es negativa dentro de la curva y positiva fuera</translation>
    </message>
    <message>
        <source>p is f at the midpoint of the two candidates</source>
        <translation>p es f en el punto medio de los dos candidatos</translation>
    </message>
    <message>
        <source>If the midpoint is inside, y stays</source>
        <translation>Si el punto medio está dentro, y no cambia</translation>
    </message>
    <message>
        <source>If it is outside, y steps</source>
        <translation>Si está fuera, y avanza</translation>
    </message>
    <message>
        <source>The first value drops its quarter, as every increment is whole</source>
        <translation>El valor inicial pierde su cuarto, pues todo incremento es entero</translation>
    </message>
    <message>
        <source>x and y are measured from the centre. %1 is negative inside the ellipse and positive outside. Here %2.</source>
        <translation>x e y se miden desde el centro. %1 es negativa dentro de la elipse y positiva fuera. Aquí %2.</translation>
    </message>
    <message>
        <source>Region 1: gentle, x always steps</source>
        <translation>Región 1: suave, x siempre avanza</translation>
    </message>
    <message>
        <source>Region 2: steep, y always steps</source>
        <translation>Región 2: empinada, y siempre avanza</translation>
    </message>
    <message>
        <source>The regions meet where the slope is −1</source>
        <translation>Las regiones se unen donde la pendiente es −1</translation>
    </message>
    <message>
        <source>after %1</source>
        <translation>tras %1</translation>
    </message>
    <message>
        <source>If the other coordinate stays, with x and y after the step</source>
        <translation>Si la otra coordenada no cambia, con x e y de después del paso</translation>
    </message>
    <message>
        <source>If it steps too</source>
        <translation>Si también avanza</translation>
    </message>
    <message>
        <source>Each region has its own first value</source>
        <translation>Cada región tiene su propio valor inicial</translation>
    </message>
    <message>
        <source>Region 1</source>
        <translation>Región 1</translation>
    </message>
    <message>
        <source>Region 2</source>
        <translation>Región 2</translation>
    </message>
    <message>
        <source>A = 2|Δy|, B = −2|Δx|, and (x₀, y₀) is the start</source>
        <translation>A = 2|Δy|, B = −2|Δx|, y (x₀, y₀) es el inicio</translation>
    </message>
    <message>
        <source>d is f at the midpoint of the two candidates</source>
        <translation>d es f en el punto medio de los dos candidatos</translation>
    </message>
    <message>
        <source>|f| is a scaled distance, so d compares the candidates too</source>
        <translation>|f| es una distancia escalada, así que d también compara los candidatos</translation>
    </message>
    <message>
        <source>Type one of: %1.</source>
        <translation>Escribe uno de estos: %1.</translation>
    </message>
    <message>
        <source>Type its bits.</source>
        <translation>Escribe sus bits.</translation>
    </message>
    <message>
        <source>Type x, y.</source>
        <translation>Escribe x, y.</translation>
    </message>
    <message>
        <source>Type each point as (x, y), or “none”.</source>
        <translation>Escribe cada punto como (x, y), o «none».</translation>
    </message>
    <message>
        <source>Type the numbers in order, or “none”.</source>
        <translation>Escribe los números en orden, o «none».</translation>
    </message>
    <message>
        <source>Type a number or a fraction.</source>
        <translation>Escribe un número o una fracción.</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1, fila %2</translation>
    </message>
    <message>
        <source>What is “%1”?</source>
        <translation>¿Cuánto vale «%1»?</translation>
    </message>
    <message>
        <source>Not %1: it is %2.</source>
        <translation>No es %1: es %2.</translation>
    </message>
    <message>
        <source>One of its exercises has no sheet number.</source>
        <translation>Uno de sus ejercicios no tiene número de hoja.</translation>
    </message>
    <message>
        <source>Sheet %1: %2</source>
        <translation>Hoja %1: %2</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Hoja %1</translation>
    </message>
    <message>
        <source>A worksheet is for 1 to %1 students.</source>
        <translation>Una hoja de ejercicios es para entre 1 y %1 estudiantes.</translation>
    </message>
    <message>
        <source>An exercise must take from 1 to %1 steps, and this one takes %2.</source>
        <translation>Un ejercicio debe tener de 1 a %1 pasos, y este tiene %2.</translation>
    </message>
    <message>
        <source>Too few exercises are like this one: %1 were found for %2 students.</source>
        <translation>Hay muy pocos ejercicios como este: se encontraron %1 para %2 estudiantes.</translation>
    </message>
    <message>
        <source>It is a key from a later version of Octant.</source>
        <translation>Es un solucionario de una versión posterior de Octant.</translation>
    </message>
    <message>
        <source>It is not the key.json of a worksheet.</source>
        <translation>No es el key.json de una hoja de ejercicios.</translation>
    </message>
    <message>
        <source>Its shape, “%1”, is unknown.</source>
        <translation>Su figura, «%1», es desconocida.</translation>
    </message>
    <message>
        <source>Its method is unknown.</source>
        <translation>Su método es desconocido.</translation>
    </message>
    <message>
        <source>It has sheet %1 twice.</source>
        <translation>Tiene la hoja %1 dos veces.</translation>
    </message>
    <message>
        <source>Work out the constants, fill in the table, and draw the result.</source>
        <translation>Calcula las constantes, completa la tabla y dibuja el resultado.</translation>
    </message>
    <message>
        <source>Work out the constants, fill in the table, and shade the pixels.</source>
        <translation>Calcula las constantes, completa la tabla y sombrea los píxeles.</translation>
    </message>
    <message>
        <source>If you hand in a file, name it after yourself or the number of this sheet.</source>
        <translation>Si entregas un archivo, ponle tu nombre o el número de esta hoja.</translation>
    </message>
    <message>
        <source>Click the first point to close the path, or press Enter to leave it open.</source>
        <translation>Haz clic en el primer punto para cerrar el trazado, o pulsa Intro para dejarlo abierto.</translation>
    </message>
    <message>
        <source>Fill Colour</source>
        <translation>Color de relleno</translation>
    </message>
    <message>
        <source>Stroke Colour</source>
        <translation>Color de trazo</translation>
    </message>
    <message>
        <source>Edit Shape</source>
        <translation>Editar figura</translation>
    </message>
    <message>
        <source>Shift snaps to even runs: every N:1, and 3:2. Ctrl draws from the centre. Space moves it.</source>
        <translation>Mayús ajusta a tramos regulares: todo N:1, y 3:2. Ctrl dibuja desde el centro. Espacio la mueve.</translation>
    </message>
    <message>
        <source>Drag from end to end, then click two control points. The curve is clean, unless Exact is on.</source>
        <translation>Arrastra de un extremo a otro y haz clic en dos puntos de control. La curva es limpia, salvo que actives Exacta.</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>Pluma</translation>
    </message>
    <message>
        <source>Click for a corner, or drag for a smooth point. Click the first point to close the path, or press Enter.</source>
        <translation>Haz clic para una esquina o arrastra para un punto suave. Haz clic en el primer punto para cerrar el trazado, o pulsa Intro.</translation>
    </message>
    <message>
        <source>Select Shape</source>
        <translation>Seleccionar figura</translation>
    </message>
    <message>
        <source>On a shape layer. Shift adds. In the palette, the left button colours the stroke and the right the fill.</source>
        <translation>En una capa de figuras. Mayús añade. En la paleta, el botón izquierdo colorea el trazo y el derecho el relleno.</translation>
    </message>
    <message>
        <source>Flip and Rotate</source>
        <translation>Voltear y girar</translation>
    </message>
    <message>
        <source>Shift with Wrapping</source>
        <translation>Desplazar en ciclo</translation>
    </message>
    <message>
        <source>Lines and Shapes</source>
        <translation>Líneas y figuras</translation>
    </message>
    <message>
        <source>Selecting</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>Mirrors and Tiling</source>
        <translation>Espejos y mosaico</translation>
    </message>
    <message>
        <source>Slices</source>
        <translation>Sectores</translation>
    </message>
    <message>
        <source>Go To</source>
        <translation>Ir a</translation>
    </message>
    <message>
        <source>Cels</source>
        <translation>Celdas</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>Grids</source>
        <translation>Cuadrículas</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Paneles</translation>
    </message>
    <message>
        <source>While this is on, the colour panel changes the chosen entry.</source>
        <translation>Mientras está activo, el panel de color cambia la entrada elegida.</translation>
    </message>
    <message>
        <source>&amp;Tidy Lines…</source>
        <translation>&amp;Limpiar líneas…</translation>
    </message>
    <message>
        <source>&amp;Soften Lines…</source>
        <translation>&amp;Suavizar líneas…</translation>
    </message>
    <message>
        <source>New S&amp;hape Layer</source>
        <translation>Nueva capa de &amp;figuras</translation>
    </message>
    <message>
        <source>What is drawn on it stays editable, and can be tweened.</source>
        <translation>Lo que se dibuja en ella sigue siendo editable y se puede interpolar.</translation>
    </message>
    <message>
        <source>Sh&amp;ape</source>
        <translation>F&amp;igura</translation>
    </message>
    <message>
        <source>T&amp;ween</source>
        <translation>Interp&amp;olación</translation>
    </message>
    <message>
        <source>Choose the &amp;Next Shape</source>
        <translation>Elegir la figura &amp;siguiente</translation>
    </message>
    <message>
        <source>Choose the Pre&amp;vious Shape</source>
        <translation>Elegir la figura &amp;anterior</translation>
    </message>
    <message>
        <source>Edit &amp;Points</source>
        <translation>Editar &amp;puntos</translation>
    </message>
    <message>
        <source>Click the outline to add a point, or right-click one to remove it. Ctrl and a drag makes a point smooth.</source>
        <translation>Haz clic en el contorno para añadir un punto, o clic derecho en uno para quitarlo. Arrastrar con Ctrl suaviza un punto.</translation>
    </message>
    <message>
        <source>Type the Shape’s &amp;Angle</source>
        <translation>Escribir el án&amp;gulo de la figura</translation>
    </message>
    <message>
        <source>&amp;Stroke Shape with Primary</source>
        <translation>&amp;Trazo con el principal</translation>
    </message>
    <message>
        <source>&amp;Fill Shape with Primary</source>
        <translation>&amp;Relleno con el principal</translation>
    </message>
    <message>
        <source>Give Shape the Current &amp;Mirrors</source>
        <translation>Dar a la figura los &amp;espejos actuales</translation>
    </message>
    <message>
        <source>&amp;Duplicate Shape</source>
        <translation>&amp;Duplicar figura</translation>
    </message>
    <message>
        <source>&amp;Raise Shape</source>
        <translation>S&amp;ubir figura</translation>
    </message>
    <message>
        <source>&amp;Lower Shape</source>
        <translation>&amp;Bajar figura</translation>
    </message>
    <message>
        <source>Ras&amp;terise Layer</source>
        <translation>Rasterizar &amp;capa</translation>
    </message>
    <message>
        <source>Tween to a &amp;New Key…</source>
        <translation>Interpolar hasta una &amp;nueva clave…</translation>
    </message>
    <message>
        <source>Adds frames and a key. Change the shapes there, and the frames between follow.</source>
        <translation>Añade fotogramas y una clave. Cambia allí las figuras y los fotogramas intermedios las siguen.</translation>
    </message>
    <message>
        <source>&amp;Tween the Chosen Frames</source>
        <translation>&amp;Interpolar los fotogramas elegidos</translation>
    </message>
    <message>
        <source>Make &amp;Key</source>
        <translation>Convertir en &amp;clave</translation>
    </message>
    <message>
        <source>&amp;Remove Key</source>
        <translation>&amp;Quitar clave</translation>
    </message>
    <message>
        <source>Easing: &amp;Steady</source>
        <translation>Ritmo: c&amp;onstante</translation>
    </message>
    <message>
        <source>Easing: Speeding &amp;Up</source>
        <translation>Ritmo: &amp;acelerando</translation>
    </message>
    <message>
        <source>Easing: Slowing &amp;Down</source>
        <translation>Ritmo: &amp;frenando</translation>
    </message>
    <message>
        <source>Easing: Soft &amp;Ends</source>
        <translation>Ritmo: &amp;extremos suaves</translation>
    </message>
    <message>
        <source>Easing: &amp;Overshooting</source>
        <translation>Ritmo: con &amp;rebase</translation>
    </message>
    <message>
        <source>Show &amp;Jaggies</source>
        <translation>&amp;Mostrar dientes</translation>
    </message>
    <message>
        <source>Make &amp;Worksheets…</source>
        <translation>Crear &amp;hojas de ejercicios…</translation>
    </message>
    <message>
        <source>&amp;Mark a Class…</source>
        <translation>Corregir un &amp;grupo…</translation>
    </message>
    <message>
        <source>Double: the line is whole without this pixel</source>
        <translation>Doble: la línea está completa sin este píxel</translation>
    </message>
    <message>
        <source>Jaggy: runs %1 → %2</source>
        <translation>Diente: tramos %1 → %2</translation>
    </message>
    <message>
        <source>Transparent counts as</source>
        <translation>Transparente cuenta como</translation>
    </message>
    <message>
        <source>“%1” is a shape layer, and this tool paints pixels.</source>
        <translation>«%1» es una capa de figuras, y esta herramienta pinta píxeles.</translation>
    </message>
    <message>
        <source>A new layer above it leaves the shapes as they are.</source>
        <translation>Una nueva capa encima deja las figuras como están.</translation>
    </message>
    <message>
        <source>Rasterising turns its shapes and tweens into ordinary pixels.</source>
        <translation>Rasterizar convierte sus figuras e interpolaciones en píxeles normales.</translation>
    </message>
    <message>
        <source>New Layer</source>
        <translation>Nueva capa</translation>
    </message>
    <message>
        <source>Rasterise</source>
        <translation>Rasterizar</translation>
    </message>
    <message>
        <source>&amp;Frames between the keys:</source>
        <translation>&amp;Fotogramas entre las claves:</translation>
    </message>
    <message>
        <source>The panel now follows %1.</source>
        <translation>El panel sigue ahora %1.</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Por qué</translation>
    </message>
    <message>
        <source>The sheets and the key are in “%1”.</source>
        <translation>Las hojas y el solucionario están en «%1».</translation>
    </message>
    <message>
        <source>This result has no pixels on the canvas.</source>
        <translation>Este resultado no tiene píxeles en el lienzo.</translation>
    </message>
    <message>
        <source>The canvas has a clean curve, which differs a little from this textbook figure.</source>
        <translation>El lienzo tiene una curva limpia, que difiere un poco de esta figura de libro.</translation>
    </message>
    <message>
        <source>Exact and clean pixels</source>
        <translation>Píxeles exactos y limpios</translation>
    </message>
    <message>
        <source>Exact runs: %1. Clean runs: %2.</source>
        <translation>Tramos exactos: %1. Tramos limpios: %2.</translation>
    </message>
    <message>
        <source>The exact and the clean curve have the same pixels.</source>
        <translation>La curva exacta y la limpia tienen los mismos píxeles.</translation>
    </message>
    <message>
        <source>Jaggies: %1 exact, %2 clean. A jaggy is a run whose length is out of order. The orange pixels differ.</source>
        <translation>Dientes: %1 en la exacta, %2 en la limpia. Un diente es un tramo cuya longitud rompe el orden. Los píxeles naranjas difieren.</translation>
    </message>
    <message>
        <source>Clean · jaggies: %1</source>
        <translation>Limpia · dientes: %1</translation>
    </message>
    <message>
        <source>Exact · jaggies: %1</source>
        <translation>Exacta · dientes: %1</translation>
    </message>
    <message>
        <source>step</source>
        <translation>paso</translation>
    </message>
    <message>
        <source>true line − pixel, in pixels</source>
        <translation>línea ideal − píxel, en píxeles</translation>
    </message>
    <message>
        <source>points</source>
        <translation>puntos</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Cuadrícula</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Estudiante</translation>
    </message>
    <message>
        <source>Score, %</source>
        <translation>Puntuación, %</translation>
    </message>
    <message>
        <source>First mistake</source>
        <translation>Primer error</translation>
    </message>
    <message>
        <source>The marks are in “%1”.</source>
        <translation>Las notas están en «%1».</translation>
    </message>
    <message>
        <source>The feedback sheets are in “%1”.</source>
        <translation>Las hojas de comentarios están en «%1».</translation>
    </message>
    <message numerus="yes">
        <source>%n feedback sheet(s) could not be written.</source>
        <translation>
            <numerusform>No se pudo escribir %n hoja de comentarios.</numerusform>
            <numerusform>No se pudieron escribir %n hojas de comentarios.</numerusform>
        </translation>
    </message>
    <message>
        <source>Accept &amp;only %1</source>
        <translation>Aceptar s&amp;olo %1</translation>
    </message>
    <message>
        <source>A worksheet’s &amp;key:</source>
        <translation>Un &amp;solucionario:</translation>
    </message>
    <message>
        <source>Folder of answers</source>
        <translation>Carpeta de respuestas</translation>
    </message>
    <message>
        <source>File for the marks</source>
        <translation>Archivo para las notas</translation>
    </message>
    <message>
        <source>Mark a Class</source>
        <translation>Corregir un grupo</translation>
    </message>
    <message>
        <source>The &amp;exercise in the panel:</source>
        <translation>El &amp;ejercicio del panel:</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>&amp;Mark</source>
        <translation>Co&amp;rregir</translation>
    </message>
    <message>
        <source>Folder of &amp;answers:</source>
        <translation>Car&amp;peta de respuestas:</translation>
    </message>
    <message>
        <source>&amp;Save the marks as:</source>
        <translation>&amp;Guardar las notas como:</translation>
    </message>
    <message>
        <source>&amp;Feedback sheets:</source>
        <translation>&amp;Hojas de comentarios:</translation>
    </message>
    <message>
        <source>Replace these files?</source>
        <translation>¿Reemplazar estos archivos?</translation>
    </message>
    <message>
        <source>Marking…</source>
        <translation>Corrigiendo…</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Examinar…</translation>
    </message>
    <message>
        <source>Browse: %1</source>
        <translation>Examinar: %1</translation>
    </message>
    <message>
        <source>Work out the value first. It chooses the pixel.</source>
        <translation>Calcula primero el valor. Es el que elige el píxel.</translation>
    </message>
    <message>
        <source>Choose a shape, or press New Exercise. Then work out each value, and the pixel or the point that follows from it.</source>
        <translation>Elige una figura o pulsa Nuevo ejercicio. Luego calcula cada valor y el píxel o el punto que resulta.</translation>
    </message>
    <message>
        <source>This step as PDF</source>
        <translation>Este paso como PDF</translation>
    </message>
    <message>
        <source>This step as SVG</source>
        <translation>Este paso como SVG</translation>
    </message>
    <message>
        <source>This step as PNG</source>
        <translation>Este paso como PNG</translation>
    </message>
    <message>
        <source>All steps as GIF</source>
        <translation>Todos los pasos como GIF</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tablas</translation>
    </message>
    <message>
        <source>From a &amp;list of names:</source>
        <translation>De una &amp;lista de nombres:</translation>
    </message>
    <message>
        <source>List of names</source>
        <translation>Lista de nombres</translation>
    </message>
    <message>
        <source>Folder for the worksheet</source>
        <translation>Carpeta para la hoja de ejercicios</translation>
    </message>
    <message>
        <source>Make Worksheets</source>
        <translation>Crear hojas de ejercicios</translation>
    </message>
    <message>
        <source>Each student gets a different exercise like the one in the panel, with as many steps.</source>
        <translation>Cada estudiante recibe un ejercicio distinto parecido al del panel, con los mismos pasos.</translation>
    </message>
    <message>
        <source>&amp;Numbered sheets:</source>
        <translation>Hojas &amp;numeradas:</translation>
    </message>
    <message>
        <source>Number of sheets</source>
        <translation>Número de hojas</translation>
    </message>
    <message>
        <source>The same seed gives the same exercises.</source>
        <translation>La misma semilla da los mismos ejercicios.</translation>
    </message>
    <message>
        <source>See&amp;d:</source>
        <translation>Se&amp;milla:</translation>
    </message>
    <message>
        <source>Save in the &amp;folder:</source>
        <translation>Guardar en la car&amp;peta:</translation>
    </message>
    <message>
        <source>Making worksheets…</source>
        <translation>Creando hojas de ejercicios…</translation>
    </message>
    <message>
        <source>Size for “%1”</source>
        <translation>Tamaño para «%1»</translation>
    </message>
    <message>
        <source>Shape: %1</source>
        <translation>Figura: %1</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Grosor</translation>
    </message>
    <message>
        <source>No stroke</source>
        <translation>Sin trazo</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exacta</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Antialias</source>
        <translation>Suavizar</translation>
    </message>
    <message>
        <source>Draw Wu&apos;s line: two pixels at each step share the colour.</source>
        <translation>Dibuja la línea de Wu: en cada paso, dos píxeles se reparten el color.</translation>
    </message>
    <message>
        <source>A shape layer has only hard edges. Choose a pixel layer to antialias.</source>
        <translation>Una capa de figuras solo tiene bordes duros. Elige una capa de píxeles para suavizar.</translation>
    </message>
    <message>
        <source>Clean</source>
        <translation>Limpio</translation>
    </message>
    <message>
        <source>Repair the doubles and jaggies of a stroke when it ends.</source>
        <translation>Repara los dobles y los dientes de un trazo al terminarlo.</translation>
    </message>
    <message>
        <source>Take the nearest pixels, jaggies and all. Otherwise curves are drawn clean.</source>
        <translation>Toma los píxeles más cercanos, con dientes y todo. Si no, las curvas se dibujan limpias.</translation>
    </message>
    <message>
        <source>%1, frame %2, in-between</source>
        <translation>%1, fotograma %2, intermedio</translation>
    </message>
    <message>
        <source>%1, frame %2, key</source>
        <translation>%1, fotograma %2, clave</translation>
    </message>
    <message>
        <source>The sheet asks for the decision value too. Steps without it: %1.</source>
        <translation>La hoja pide también el valor de decisión. Pasos sin él: %1.</translation>
    </message>
    <message>
        <source>The sheet asks for the running value too. Steps without it: %1.</source>
        <translation>La hoja pide también el valor acumulado. Pasos sin él: %1.</translation>
    </message>
    <message>
        <source>with numbers not checked: %1</source>
        <translation>con números sin revisar: %1</translation>
    </message>
    <message>
        <source>Its name matches nobody in the key. Rename it after its student, or its sheet’s number alone.</source>
        <translation>Su nombre no coincide con nadie del solucionario. Renómbralo con el de su estudiante, o solo con el número de su hoja.</translation>
    </message>
    <message>
        <source>Antialiased line</source>
        <translation>Línea suavizada</translation>
    </message>
    <message>
        <source>A shallow line</source>
        <translation>Una línea de poca pendiente</translation>
    </message>
    <message>
        <source>A steep line, with a tie at every other step</source>
        <translation>Una línea empinada, con empate cada dos pasos</translation>
    </message>
    <message>
        <source>Ends between pixels</source>
        <translation>Extremos entre píxeles</translation>
    </message>
    <message>
        <source>A flat line between two rows</source>
        <translation>Una línea horizontal entre dos filas</translation>
    </message>
    <message>
        <source>Antialiased line from %1 to %2</source>
        <translation>Línea suavizada de %1 a %2</translation>
    </message>
    <message>
        <source>Wu</source>
        <translation>Wu</translation>
    </message>
    <message>
        <source>Explain the Antialiasing</source>
        <translation>Explicar el suavizado</translation>
    </message>
    <message>
        <source>The point at t = %1 is %2, both by de Casteljau (interpolations: %3) and by Bernstein (weights: %4).</source>
        <translation>El punto en t = %1 es %2, tanto por de Casteljau (interpolaciones: %3) como por Bernstein (pesos: %4).</translation>
    </message>
    <message>
        <source>Line clipping</source>
        <translation>Recorte de líneas</translation>
    </message>
    <message>
        <source>Both ends outside</source>
        <translation>Ambos extremos fuera</translation>
    </message>
    <message>
        <source>One end inside</source>
        <translation>Un extremo dentro</translation>
    </message>
    <message>
        <source>Four cuts</source>
        <translation>Cuatro cortes</translation>
    </message>
    <message>
        <source>Wholly inside</source>
        <translation>Toda dentro</translation>
    </message>
    <message>
        <source>Rejected at once</source>
        <translation>Rechazo trivial</translation>
    </message>
    <message>
        <source>Missing a corner</source>
        <translation>Junto a una esquina</translation>
    </message>
    <message>
        <source>Along an edge</source>
        <translation>Sobre un borde</translation>
    </message>
    <message>
        <source>Pixels that rounding moves</source>
        <translation>Píxeles que mueve el redondeo</translation>
    </message>
    <message>
        <source>Line from %1 to %2 in the window %3</source>
        <translation>Línea de %1 a %2 en la ventana %3</translation>
    </message>
    <message>
        <source>clip-line takes cohen-sutherland, liang-barsky or clip-then-round.</source>
        <translation>clip-line admite cohen-sutherland, liang-barsky o clip-then-round.</translation>
    </message>
    <message>
        <source>One end outside</source>
        <translation>Un extremo fuera</translation>
    </message>
    <message>
        <source>No part of the line is in the window.</source>
        <translation>Ninguna parte de la línea está en la ventana.</translation>
    </message>
    <message>
        <source>Only the point %1 is in the window.</source>
        <translation>Solo el punto %1 está en la ventana.</translation>
    </message>
    <message>
        <source>The part from %1 to %2 is in the window.</source>
        <translation>La parte de %1 a %2 está en la ventana.</translation>
    </message>
    <message>
        <source>Both methods agree. Divisions: Cohen–Sutherland %1, Liang–Barsky %2.</source>
        <translation>Ambos métodos coinciden. Divisiones: Cohen–Sutherland %1, Liang–Barsky %2.</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Rechazada</translation>
    </message>
    <message>
        <source>In the window</source>
        <translation>En la ventana</translation>
    </message>
    <message>
        <source>accept</source>
        <translation>aceptar</translation>
    </message>
    <message>
        <source>reject</source>
        <translation>rechazar</translation>
    </message>
    <message>
        <source>The fractions of the crossings were cut off. Keep them until the end.</source>
        <translation>Se truncaron las fracciones de las intersecciones. Consérvalas hasta el final.</translation>
    </message>
    <message>
        <source>The formula for x was begun from y. It is x = x₀ + (y − y₀)·Δx / Δy.</source>
        <translation>La fórmula de x se empezó con y. Es x = x₀ + (y − y₀)·Δx / Δy.</translation>
    </message>
    <message>
        <source>x_max and y_max were exchanged.</source>
        <translation>Se intercambiaron x_max e y_max.</translation>
    </message>
    <message>
        <source>The window is empty: %1 is %2, which is less than %3, %4. Give it as XMIN YMIN XMAX YMAX.</source>
        <translation>La ventana está vacía: %1 es %2, menor que %3, %4. Indícala como XMIN YMIN XMAX YMAX.</translation>
    </message>
    <message>
        <source>Explain the Clipping</source>
        <translation>Explicar el recorte</translation>
    </message>
    <message>
        <source>As in the textbooks, “top” is the edge with the greatest y. On the canvas that is the lower one.</source>
        <translation>Como en los libros, «superior» es el borde con mayor y. En el lienzo es el de abajo.</translation>
    </message>
    <message>
        <source>The first crossing is on the line from %1 to %2.</source>
        <translation>La primera intersección está en la línea de %1 a %2.</translation>
    </message>
    <message>
        <source>The %1 edge</source>
        <translation>El borde %1</translation>
    </message>
    <message>
        <source>Every point of a line has gone the same share of Δx as of Δy</source>
        <translation>Cada punto de una línea ha recorrido la misma parte de Δx que de Δy</translation>
    </message>
    <message>
        <source>An edge fixes one coordinate, so solve for the other</source>
        <translation>Un borde fija una coordenada, así que se despeja la otra</translation>
    </message>
    <message>
        <source>left</source>
        <translation>izquierdo</translation>
    </message>
    <message>
        <source>bottom</source>
        <translation>inferior</translation>
    </message>
    <message>
        <source>top</source>
        <translation>superior</translation>
    </message>
    <message>
        <source>Polygon clipping</source>
        <translation>Recorte de polígonos</translation>
    </message>
    <message>
        <source>A triangle</source>
        <translation>Un triángulo</translation>
    </message>
    <message>
        <source>A diamond over every edge</source>
        <translation>Un rombo que cruza cada borde</translation>
    </message>
    <message>
        <source>Concave, cut in two</source>
        <translation>Cóncavo, partido en dos</translation>
    </message>
    <message>
        <source>Crossing itself</source>
        <translation>Con autointersección</translation>
    </message>
    <message>
        <source>Around the window</source>
        <translation>Alrededor de la ventana</translation>
    </message>
    <message>
        <source>A vertex on an edge</source>
        <translation>Un vértice en un borde</translation>
    </message>
    <message>
        <source>Polygon %1 in the window %2</source>
        <translation>Polígono %1 en la ventana %2</translation>
    </message>
    <message>
        <source>Clip the line, round its new ends, and draw between them by Bresenham’s method. Compare that with the whole line’s pixels in the window.</source>
        <translation>Recorta la línea, redondea sus nuevos extremos y dibuja entre ellos con Bresenham. Compáralo con los píxeles de la línea entera en la ventana.</translation>
    </message>
    <message>
        <source>Squares are the whole line’s pixels, and dots those drawn between the rounded ends. Red frames mark the ones that differ.</source>
        <translation>Los cuadrados son los píxeles de la línea entera, y los puntos, los dibujados entre los extremos redondeados. Los marcos rojos señalan los que difieren.</translation>
    </message>
    <message>
        <source>Rounding changes no pixel.</source>
        <translation>El redondeo no cambia ningún píxel.</translation>
    </message>
    <message>
        <source>Rounding the clipped ends changes the line. Pixels lost: %1 of %2; gained: %3. Exact clipping keeps the whole line’s decision value, and changes none.</source>
        <translation>Redondear los extremos recortados cambia la línea. Píxeles perdidos: %1 de %2; ganados: %3. El recorte exacto conserva el valor de decisión de la línea entera y no cambia ninguno.</translation>
    </message>
    <message>
        <source>The whole line is drawn between the pixels nearest its ends.</source>
        <translation>La línea entera se dibuja entre los píxeles más cercanos a sus extremos.</translation>
    </message>
    <message>
        <source>The table has the first %1 of the %2 steps that differ.</source>
        <translation>La tabla tiene los primeros %1 de los %2 pasos que difieren.</translation>
    </message>
    <message>
        <source>The plot has the first %1 pixels.</source>
        <translation>La gráfica tiene los primeros %1 píxeles.</translation>
    </message>
    <message>
        <source>Exact clipping</source>
        <translation>Recorte exacto</translation>
    </message>
    <message>
        <source>Clipped, then rounded</source>
        <translation>Recortada y redondeada</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Cambiado</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Extremos</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Decisión</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Extremo</translation>
    </message>
    <message>
        <source>Clipped</source>
        <translation>Recortado</translation>
    </message>
    <message>
        <source>Rounded</source>
        <translation>Redondeado</translation>
    </message>
    <message>
        <source>After clipping, %1 is at %2. The nearest pixel is %3.</source>
        <translation>Tras el recorte, %1 está en %2. El píxel más cercano es %3.</translation>
    </message>
    <message>
        <source>Pixels that change</source>
        <translation>Píxeles que cambian</translation>
    </message>
    <message>
        <source>At %1 = %2, rounding loses %3 and gains %4.</source>
        <translation>En %1 = %2, el redondeo pierde %3 y gana %4.</translation>
    </message>
    <message>
        <source>Clip, then round</source>
        <translation>Recortar y redondear</translation>
    </message>
    <message>
        <source>Code bits</source>
        <translation>Bits del código</translation>
    </message>
    <message>
        <source>bits top–bottom–right–left</source>
        <translation>bits sup.–inf.–der.–izq.</translation>
    </message>
    <message>
        <source>bits top–right–left–bottom</source>
        <translation>bits sup.–der.–izq.–inf.</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>top and bottom cut first</source>
        <translation>primero arriba y abajo</translation>
    </message>
    <message>
        <source>left and right cut first</source>
        <translation>primero izquierda y derecha</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>Códigos</translation>
    </message>
    <message>
        <source>Code of P₀</source>
        <translation>Código de P₀</translation>
    </message>
    <message>
        <source>Code of P₁</source>
        <translation>Código de P₁</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Borde</translation>
    </message>
    <message>
        <source>New point</source>
        <translation>Punto nuevo</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>A code has a 1 for each edge that a point is beyond (%1)</source>
        <translation>Un código tiene un 1 por cada borde que un punto rebasa (%1)</translation>
    </message>
    <message>
        <source>Accept if both are 0000, reject if their AND is not, else cut (%1)</source>
        <translation>Acepta si ambos son 0000, rechaza si su AND no lo es; si no, corta (%1)</translation>
    </message>
    <message>
        <source>The codes alone decide this line.</source>
        <translation>Los códigos bastan para decidir esta línea.</translation>
    </message>
    <message>
        <source>If both ends are beyond one edge, so is all that lies between them</source>
        <translation>Si ambos extremos rebasan un mismo borde, también todo lo que hay entre ellos</translation>
    </message>
    <message>
        <source>Each region has its code. Blue is what is left of the line, and orange the edge that has just cut it.</source>
        <translation>Cada región tiene su código. En azul, lo que queda de la línea; en naranja, el borde que acaba de cortarla.</translation>
    </message>
    <message>
        <source>The code does not fit the point.</source>
        <translation>El código no corresponde al punto.</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>cortar</translation>
    </message>
    <message>
        <source>%1 is in the window, so its code is 0000.</source>
        <translation>%1 está en la ventana, así que su código es 0000.</translation>
    </message>
    <message>
        <source>%1 is outside (%2), so its code is %3.</source>
        <translation>%1 está fuera (%2), así que su código es %3.</translation>
    </message>
    <message>
        <source>Both codes are 0000: accept.</source>
        <translation>Ambos códigos son 0000: aceptar.</translation>
    </message>
    <message>
        <source>The AND is 0000, but an end is outside: cut.</source>
        <translation>El AND es 0000, pero un extremo está fuera: cortar.</translation>
    </message>
    <message>
        <source>The AND is %1, so both ends are beyond one edge: reject.</source>
        <translation>El AND es %1, así que ambos extremos rebasan un mismo borde: rechazar.</translation>
    </message>
    <message>
        <source>Move %1 to the %2 edge: %3.</source>
        <translation>Lleva %1 al borde %2: %3.</translation>
    </message>
    <message>
        <source>Cohen–Sutherland</source>
        <translation>Cohen–Sutherland</translation>
    </message>
    <message>
        <source>Double steps</source>
        <translation>Pasos dobles</translation>
    </message>
    <message>
        <source>pattern</source>
        <translation>patrón</translation>
    </message>
    <message>
        <source>pixel 1</source>
        <translation>píxel 1</translation>
    </message>
    <message>
        <source>pixel 2</source>
        <translation>píxel 2</translation>
    </message>
    <message>
        <source>A flat step is %1, and a diagonal one also %2</source>
        <translation>Un paso recto es %1, y uno diagonal, además, %2</translation>
    </message>
    <message>
        <source>Pattern 1 is flat, flat; 2 is flat, diagonal; 3 is diagonal, flat; 4 is diagonal, diagonal</source>
        <translation>El patrón 1 es recto, recto; el 2, recto, diagonal; el 3, diagonal, recto; el 4, diagonal, diagonal</translation>
    </message>
    <message>
        <source>Of the four patterns of two steps, a line uses at most three. Bresenham&apos;s decision value p for the second step tells the commonest from the others.</source>
        <translation>De los cuatro patrones de dos pasos, una línea usa tres como máximo. El valor de decisión p de Bresenham para el segundo paso distingue el más común de los demás.</translation>
    </message>
    <message>
        <source>The first step is usually flat, or usually diagonal, and adds c to p</source>
        <translation>El primer paso suele ser recto, o suele ser diagonal, y suma c a p</translation>
    </message>
    <message>
        <source>D = p + c then decides the second step, and p₀ = 2b − a</source>
        <translation>D = p + c decide entonces el segundo paso, y p₀ = 2b − a</translation>
    </message>
    <message>
        <source>Two usual steps add c twice</source>
        <translation>Dos pasos habituales suman c dos veces</translation>
    </message>
    <message>
        <source>Otherwise p = D − c says which step is diagonal, and there is one of each</source>
        <translation>Si no, p = D − c dice qué paso es diagonal, y hay uno de cada</translation>
    </message>
    <message>
        <source>Each pass draws two pixels, in one of four patterns.</source>
        <translation>Cada pasada dibuja dos píxeles, con uno de cuatro patrones.</translation>
    </message>
    <message>
        <source>%1, so pattern %2: %3. The next D is %4 %5 = %6.</source>
        <translation>%1, así que patrón %2: %3. El siguiente D es %4 %5 = %6.</translation>
    </message>
    <message>
        <source>%1 %2 0 and D %3 %4</source>
        <translation>%1 %2 0 y D %3 %4</translation>
    </message>
    <message>
        <source>two flat steps</source>
        <translation>dos pasos rectos</translation>
    </message>
    <message>
        <source>two diagonal steps</source>
        <translation>dos pasos diagonales</translation>
    </message>
    <message>
        <source>flat, then diagonal</source>
        <translation>recto y luego diagonal</translation>
    </message>
    <message>
        <source>diagonal, then flat</source>
        <translation>diagonal y luego recto</translation>
    </message>
    <message>
        <source>One step is left. %1 %2 %3, so it is flat.</source>
        <translation>Queda un paso. %1 %2 %3, así que es recto.</translation>
    </message>
    <message>
        <source>One step is left. %1 %2 %3, so it is diagonal.</source>
        <translation>Queda un paso. %1 %2 %3, así que es diagonal.</translation>
    </message>
    <message>
        <source>Faster lines</source>
        <translation>Líneas más rápidas</translation>
    </message>
    <message>
        <source>Runs of two lengths</source>
        <translation>Tramos de dos longitudes</translation>
    </message>
    <message>
        <source>Long runs, where run-slice gains most</source>
        <translation>Tramos largos, donde más gana el método por tramos</translation>
    </message>
    <message>
        <source>Nearly diagonal, where it gains least</source>
        <translation>Casi diagonal, donde menos gana</translation>
    </message>
    <message>
        <source>A steep line with ties</source>
        <translation>Una línea empinada con empates</translation>
    </message>
    <message>
        <source>A line for which 8 bits are too few</source>
        <translation>Una línea para la que 8 bits no bastan</translation>
    </message>
    <message>
        <source>Run-slice</source>
        <translation>Por tramos</translation>
    </message>
    <message>
        <source>Double-step</source>
        <translation>Doble paso</translation>
    </message>
    <message>
        <source>Fixed point</source>
        <translation>Punto fijo</translation>
    </message>
    <message>
        <source>passes</source>
        <translation>pasadas</translation>
    </message>
    <message>
        <source>tests</source>
        <translation>pruebas</translation>
    </message>
    <message>
        <source>shifts</source>
        <translation>desplaz.</translation>
    </message>
    <message>
        <source>additions: %1</source>
        <translation>sumas: %1</translation>
    </message>
    <message>
        <source>comparisons: %1</source>
        <translation>comparaciones: %1</translation>
    </message>
    <message>
        <source>multiplications: %1</source>
        <translation>multiplicaciones: %1</translation>
    </message>
    <message>
        <source>shifts: %1</source>
        <translation>desplazamientos: %1</translation>
    </message>
    <message>
        <source>divisions: %1</source>
        <translation>divisiones: %1</translation>
    </message>
    <message>
        <source>algorithm</source>
        <translation>algoritmo</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Operaciones</translation>
    </message>
    <message>
        <source>%1 – %2.</source>
        <translation>%1 – %2.</translation>
    </message>
    <message>
        <source>The pixels are Bresenham&apos;s.</source>
        <translation>Los píxeles son los de Bresenham.</translation>
    </message>
    <message>
        <source>Pixels that are not Bresenham&apos;s, for lack of bits: %1.</source>
        <translation>Píxeles distintos de los de Bresenham, por falta de bits: %1.</translation>
    </message>
    <message>
        <source>%1 – %2. Bresenham – %3.</source>
        <translation>%1 – %2. Bresenham – %3.</translation>
    </message>
    <message>
        <source>this pass</source>
        <translation>esta pasada</translation>
    </message>
    <message>
        <source>not Bresenham&apos;s</source>
        <translation>distinto de Bresenham</translation>
    </message>
    <message>
        <source>Edges count for</source>
        <translation>Las aristas valen en</translation>
    </message>
    <message>
        <source>y min ≤ y &lt; y max</source>
        <translation>y min ≤ y &lt; y max</translation>
    </message>
    <message>
        <source>y min &lt; y ≤ y max</source>
        <translation>y min &lt; y ≤ y max</translation>
    </message>
    <message>
        <source>left ≤ x &lt; right</source>
        <translation>izq. ≤ x &lt; der.</translation>
    </message>
    <message>
        <source>left ≤ x ≤ right</source>
        <translation>izq. ≤ x ≤ der.</translation>
    </message>
    <message>
        <source>rounded ends</source>
        <translation>extremos redondeados</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Vecinos</translation>
    </message>
    <message>
        <source>four ways</source>
        <translation>4 vecinos</translation>
    </message>
    <message>
        <source>eight ways</source>
        <translation>8 vecinos</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Orden</translation>
    </message>
    <message>
        <source>+x −x +y −y</source>
        <translation>+x −x +y −y</translation>
    </message>
    <message>
        <source>+x +y −x −y</source>
        <translation>+x +y −x −y</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Escrito</translation>
    </message>
    <message>
        <source>by recursion</source>
        <translation>con recursión</translation>
    </message>
    <message>
        <source>with a stack</source>
        <translation>con una pila</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Precisión</translation>
    </message>
    <message>
        <source>32 bits of fraction</source>
        <translation>32 bits de fracción</translation>
    </message>
    <message>
        <source>16 bits of fraction</source>
        <translation>16 bits de fracción</translation>
    </message>
    <message>
        <source>8 bits of fraction</source>
        <translation>8 bits de fracción</translation>
    </message>
    <message>
        <source>sum</source>
        <translation>sum</translation>
    </message>
    <message>
        <source>whole part</source>
        <translation>parte entera</translation>
    </message>
    <message>
        <source>pixel</source>
        <translation>píxel</translation>
    </message>
    <message>
        <source>one</source>
        <translation>one</translation>
    </message>
    <message>
        <source>The sum is the true line plus a half, so its whole part is the nearest pixel. The slope is a little too large, but on a short enough line that never reaches the next whole number.</source>
        <translation>La suma es la línea ideal más un medio, así que su parte entera es el píxel más cercano. La pendiente es algo excesiva, pero en una línea lo bastante corta eso nunca alcanza el siguiente entero.</translation>
    </message>
    <message>
        <source>After k steps, Bresenham has moved by the whole part of</source>
        <translation>Tras k pasos, Bresenham ha avanzado la parte entera de</translation>
    </message>
    <message>
        <source>That is whole, or short of the next whole number by at least</source>
        <translation>Eso es entero, o para el siguiente entero le falta al menos</translation>
    </message>
    <message>
        <source>Each step adds at most 1 / one too much, so all add at most</source>
        <translation>Cada paso suma como máximo 1 / one de más, así que entre todos suman como máximo</translation>
    </message>
    <message>
        <source>The pixels are certain to be Bresenham&apos;s while</source>
        <translation>Los píxeles son con certeza los de Bresenham mientras</translation>
    </message>
    <message>
        <source>No pass makes a test, so the processor has no branch to guess wrongly.</source>
        <translation>Ninguna pasada hace una prueba, así que el procesador no tiene saltos que predecir mal.</translation>
    </message>
    <message>
        <source>%1 bits are certain to be enough only for %2 steps.</source>
        <translation>%1 bits solo bastan con certeza para %2 pasos.</translation>
    </message>
    <message>
        <source>sum = %1 = %2, which stands for %3. Its whole part, %4, gives %5.</source>
        <translation>sum = %1 = %2, que representa %3. Su parte entera, %4, da %5.</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Bordes</translation>
    </message>
    <message>
        <source>The line is</source>
        <translation>La línea es</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>u₁ is the greatest of 0 and each q/p with p &lt; 0. u₂ is the least of 1 and each q/p with p &gt; 0. Reject if u₁ &gt; u₂, or if an edge has p = 0 and q &lt; 0.</source>
        <translation>u₁ es el máximo de 0 y cada q/p con p &lt; 0. u₂ es el mínimo de 1 y cada q/p con p &gt; 0. Rechaza si u₁ &gt; u₂, o si un borde tiene p = 0 y q &lt; 0.</translation>
    </message>
    <message>
        <source>As u goes from 0 to 1, P(u) goes from P₀ to P₁.</source>
        <translation>Cuando u va de 0 a 1, P(u) va de P₀ a P₁.</translation>
    </message>
    <message>
        <source>Left, right, bottom, top</source>
        <translation>Izquierdo, derecho, inferior, superior</translation>
    </message>
    <message>
        <source>A point of the line is in the window where four inequalities hold</source>
        <translation>Un punto de la línea está en la ventana si se cumplen cuatro desigualdades</translation>
    </message>
    <message>
        <source>All four have one form</source>
        <translation>Las cuatro tienen la misma forma</translation>
    </message>
    <message>
        <source>Dividing by a negative p turns the sign round, and gives a lower limit</source>
        <translation>Dividir por una p negativa invierte la desigualdad y da una cota inferior</translation>
    </message>
    <message>
        <source>Blue is the part from u₁ to u₂ so far. Orange is the edge at hand, and the place where the line meets it.</source>
        <translation>En azul, la parte de u₁ a u₂ hasta ahora. En naranja, el borde actual y el lugar donde la línea lo corta.</translation>
    </message>
    <message>
        <source>The sign is wrong: here p = %1 and q = %2.</source>
        <translation>El signo está mal: aquí p = %1 y q = %2.</translation>
    </message>
    <message>
        <source>That is p/q. The ratio is q/p.</source>
        <translation>Eso es p/q. El cociente es q/p.</translation>
    </message>
    <message>
        <source>entering</source>
        <translation>entrante</translation>
    </message>
    <message>
        <source>leaving</source>
        <translation>saliente</translation>
    </message>
    <message>
        <source>parallel</source>
        <translation>paralela</translation>
    </message>
    <message>
        <source>The line is parallel to this edge, and outside it.</source>
        <translation>La línea es paralela a este borde y queda fuera.</translation>
    </message>
    <message>
        <source>The line is parallel to this edge, and inside it.</source>
        <translation>La línea es paralela a este borde y queda dentro.</translation>
    </message>
    <message>
        <source>p &lt; 0, so the line enters at u = %1, and u₁ is %2.</source>
        <translation>p &lt; 0, así que la línea entra en u = %1, y u₁ es %2.</translation>
    </message>
    <message>
        <source>p &gt; 0, so the line leaves at u = %1, and u₂ is %2.</source>
        <translation>p &gt; 0, así que la línea sale en u = %1, y u₂ es %2.</translation>
    </message>
    <message>
        <source>An edge has p = 0 and q &lt; 0, so the line is wholly beyond it: reject.</source>
        <translation>Un borde tiene p = 0 y q &lt; 0, así que la línea queda toda fuera de él: rechazar.</translation>
    </message>
    <message>
        <source>u₁ = %1 is greater than u₂ = %2: it leaves before it enters, so reject.</source>
        <translation>u₁ = %1 es mayor que u₂ = %2: sale antes de entrar, así que se rechaza.</translation>
    </message>
    <message>
        <source>u₁ = %1 is not greater than u₂ = %2: accept the part between them.</source>
        <translation>u₁ = %1 no es mayor que u₂ = %2: se acepta la parte entre ambos.</translation>
    </message>
    <message>
        <source>Liang–Barsky</source>
        <translation>Liang–Barsky</translation>
    </message>
    <message>
        <source>Polygon filling</source>
        <translation>Relleno de polígonos</translation>
    </message>
    <message>
        <source>The polygon is %1 rows high, and at most %2 can be traced.</source>
        <translation>El polígono tiene %1 filas de alto, y se pueden calcular %2 como máximo.</translation>
    </message>
    <message>
        <source>Concave Polygon</source>
        <translation>Polígono cóncavo</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Triángulo</translation>
    </message>
    <message>
        <source>Star: Even-Odd or Non-Zero</source>
        <translation>Estrella: par-impar o no nulo</translation>
    </message>
    <message>
        <source>Horizontal Edges</source>
        <translation>Aristas horizontales</translation>
    </message>
    <message>
        <source>Fill a polygon of %1 vertices</source>
        <translation>Rellenar un polígono de %1 vértices</translation>
    </message>
    <message>
        <source>Fill the polygon %1</source>
        <translation>Rellenar el polígono %1</translation>
    </message>
    <message>
        <source>Scan line, even-odd</source>
        <translation>Barrido, par-impar</translation>
    </message>
    <message>
        <source>Scan line, non-zero</source>
        <translation>Barrido, no nulo</translation>
    </message>
    <message>
        <source>Explain the Fill</source>
        <translation>Explicar el relleno</translation>
    </message>
    <message>
        <source>The canvas also paints the pixels of the outline.</source>
        <translation>El lienzo pinta también los píxeles del contorno.</translation>
    </message>
    <message>
        <source>Concave polygon</source>
        <translation>Polígono cóncavo</translation>
    </message>
    <message>
        <source>Self-crossing polygon</source>
        <translation>Polígono con autointersección</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Tramos</translation>
    </message>
    <message>
        <source>length</source>
        <translation>longitud</translation>
    </message>
    <message>
        <source>run(n) draws n pixels in line, and then %1 and %2</source>
        <translation>run(n) dibuja n píxeles en fila, y luego %1 y %2</translation>
    </message>
    <message>
        <source>Bresenham asks at every pixel whether the run ends. Run-slice works out where it ends, which leaves only two lengths to choose from.</source>
        <translation>Bresenham pregunta en cada píxel si el tramo termina. El método por tramos calcula dónde termina, lo que deja solo dos longitudes posibles.</translation>
    </message>
    <message>
        <source>Run j ends where the line is halfway to the next</source>
        <translation>El tramo j termina donde la línea está a medio camino del siguiente</translation>
    </message>
    <message>
        <source>Those places are evenly spaced</source>
        <translation>Esos lugares son equidistantes</translation>
    </message>
    <message>
        <source>With n pixels drawn, scale what is left by 2b</source>
        <translation>Con n píxeles dibujados, escala lo que queda por 2b</translation>
    </message>
    <message>
        <source>A run of q leaves r / b more</source>
        <translation>Un tramo de q deja r / b más</translation>
    </message>
    <message>
        <source>If that reaches past a pixel, the run takes it too</source>
        <translation>Si eso rebasa un píxel, el tramo lo toma también</translation>
    </message>
    <message>
        <source>Each pass draws a whole run. Between the first and the last, runs have only two lengths.</source>
        <translation>Cada pasada dibuja un tramo entero. Entre el primero y el último, los tramos solo tienen dos longitudes.</translation>
    </message>
    <message>
        <source>The first run is about half as long as the others: n = %1 = %2. Then e = a − 2bn = %3.</source>
        <translation>El primer tramo mide cerca de la mitad que los demás: n = %1 = %2. Luego e = a − 2bn = %3.</translation>
    </message>
    <message>
        <source>e = %1, so the run is short: q = %2.</source>
        <translation>e = %1, así que el tramo es corto: q = %2.</translation>
    </message>
    <message>
        <source>e = %1, so the run is long: q + 1 = %2. Taking 2b from e leaves %3.</source>
        <translation>e = %1, así que el tramo es largo: q + 1 = %2. Al restar 2b de e queda %3.</translation>
    </message>
    <message>
        <source>This run goes to the end of the line, so its length is %1.</source>
        <translation>Este tramo llega al final de la línea, así que su longitud es %1.</translation>
    </message>
    <message>
        <source>%1 was stepped with the wrong sign: its 1/m is %2.</source>
        <translation>%1 avanzó con el signo equivocado: su 1/m es %2.</translation>
    </message>
    <message>
        <source>%1 was stepped by m, and not by 1/m = %2.</source>
        <translation>%1 avanzó en m, y no en 1/m = %2.</translation>
    </message>
    <message>
        <source>%1 was stepped before its row was filled.</source>
        <translation>%1 avanzó antes de rellenar su fila.</translation>
    </message>
    <message>
        <source>That is x at y max. An edge begins at its end with the smaller y.</source>
        <translation>Eso es x en y max. Una arista empieza en su extremo de menor y.</translation>
    </message>
    <message>
        <source>The sign is wrong: Δx and Δy must be taken in the same direction.</source>
        <translation>El signo está mal: Δx y Δy deben tomarse en el mismo sentido.</translation>
    </message>
    <message>
        <source>That is m = Δy/Δx. From row to row, x changes by Δx/Δy.</source>
        <translation>Eso es m = Δy/Δx. De una fila a otra, x cambia en Δx/Δy.</translation>
    </message>
    <message>
        <source>y min</source>
        <translation>y min</translation>
    </message>
    <message>
        <source>y max</source>
        <translation>y max</translation>
    </message>
    <message>
        <source>x at y min</source>
        <translation>x en y min</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>Edge table</source>
        <translation>Tabla de aristas</translation>
    </message>
    <message>
        <source>Every edge is horizontal, so the table is empty.</source>
        <translation>Todas las aristas son horizontales, así que la tabla está vacía.</translation>
    </message>
    <message>
        <source>%1 begins at %2, and has Δx = %3 and Δy = %4, so 1/m = Δx/Δy = %5.</source>
        <translation>%1 empieza en %2 y tiene Δx = %3 y Δy = %4, así que 1/m = Δx/Δy = %5.</translation>
    </message>
    <message>
        <source>Active edges</source>
        <translation>Aristas activas</translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation>Intersecciones</translation>
    </message>
    <message>
        <source>Winding</source>
        <translation>Vueltas</translation>
    </message>
    <message>
        <source>Pixels (first, last)</source>
        <translation>Píxeles (primero, último)</translation>
    </message>
    <message>
        <source>Scan lines</source>
        <translation>Líneas de barrido</translation>
    </message>
    <message>
        <source>Drop %1.</source>
        <translation>Quita %1.</translation>
    </message>
    <message>
        <source>Add %1.</source>
        <translation>Añade %1.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>Row %1 crosses %2.</source>
        <translation>La fila %1 corta %2.</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>Fill %1.</source>
        <translation>Rellena %1.</translation>
    </message>
    <message>
        <source>1/m = Δx/Δy. Horizontal edges are left out.</source>
        <translation>1/m = Δx/Δy. Se omiten las aristas horizontales.</translation>
    </message>
    <message>
        <source>An edge’s direction is 1 if y grows along it, and otherwise −1.</source>
        <translation>El sentido de una arista es 1 si y crece a lo largo de ella, y −1 si no.</translation>
    </message>
    <message>
        <source>Each row is filled between the places where it crosses the border.</source>
        <translation>Cada fila se rellena entre los puntos donde corta el contorno.</translation>
    </message>
    <message>
        <source>Along an edge, x is a linear function of y</source>
        <translation>En una arista, x es una función lineal de y</translation>
    </message>
    <message>
        <source>So each crossing follows from the one before by an addition</source>
        <translation>Así, cada intersección sale de la anterior con una suma</translation>
    </message>
    <message>
        <source>An edge counts at one end only. A vertex is then one crossing where the border passes through the row, and two or none where it turns back</source>
        <translation>Una arista solo cuenta en un extremo. Así, un vértice es una intersección donde el contorno atraviesa la fila, y dos o ninguna donde da la vuelta</translation>
    </message>
    <message>
        <source>A row begins outside, and each crossing changes the winding number w by one</source>
        <translation>Una fila empieza fuera, y cada intersección cambia en uno el número de vueltas w</translation>
    </message>
    <message>
        <source>inside ⇔ w is odd</source>
        <translation>dentro ⇔ w es impar</translation>
    </message>
    <message>
        <source>inside ⇔ w ≠ 0</source>
        <translation>dentro ⇔ w ≠ 0</translation>
    </message>
    <message>
        <source>The active edges are orange, with a dot where the dashed row crosses each.</source>
        <translation>Las aristas activas son naranjas, con un punto donde las corta la fila discontinua.</translation>
    </message>
    <message>
        <source>Rows: %1. Spans: %2. Pixels: %3.</source>
        <translation>Filas: %1. Tramos: %2. Píxeles: %3.</translation>
    </message>
    <message>
        <source>Even-odd and non-zero fill the same pixels.</source>
        <translation>Las reglas par-impar y no nulo rellenan los mismos píxeles.</translation>
    </message>
    <message>
        <source>Non-zero fills %1, since the border winds around some an even number of times.</source>
        <translation>La regla no nulo rellena %1, pues el contorno rodea algunos un número par de veces.</translation>
    </message>
    <message>
        <source>Even-odd fills %1, since the border winds around some an even number of times.</source>
        <translation>La regla par-impar rellena %1, pues el contorno rodea algunos un número par de veces.</translation>
    </message>
    <message>
        <source>Crossing</source>
        <translation>Intersección</translation>
    </message>
    <message>
        <source>Non-zero only</source>
        <translation>Solo no nulo</translation>
    </message>
    <message>
        <source>These are the spans of the other fill rule.</source>
        <translation>Esos son los tramos de la otra regla de relleno.</translation>
    </message>
    <message>
        <source>Seed filling</source>
        <translation>Relleno por semilla</translation>
    </message>
    <message>
        <source>A character for each pixel: # is the boundary, and any other is a colour.</source>
        <translation>Un carácter por píxel: # es la frontera y cualquier otro es un color.</translation>
    </message>
    <message>
        <source>The seed %1 is outside the grid, which runs from (0, 0) to %2.</source>
        <translation>La semilla %1 está fuera de la cuadrícula, que va de (0, 0) a %2.</translation>
    </message>
    <message>
        <source>Leak Through a Diagonal</source>
        <translation>Fuga por una diagonal</translation>
    </message>
    <message>
        <source>Island: Flood or Boundary</source>
        <translation>Isla: inundación o frontera</translation>
    </message>
    <message>
        <source>Comb: Pixels or Spans</source>
        <translation>Peine: píxeles o tramos</translation>
    </message>
    <message>
        <source>Fill from the seed %1 in a grid of %2 × %3</source>
        <translation>Rellenar desde la semilla %1 en una cuadrícula de %2 × %3</translation>
    </message>
    <message>
        <source>Flood fill</source>
        <translation>Inundación</translation>
    </message>
    <message>
        <source>Boundary fill</source>
        <translation>Por frontera</translation>
    </message>
    <message>
        <source>Span fill</source>
        <translation>Por tramos</translation>
    </message>
    <message>
        <source>The area goes on beyond these %1 × %2 pixels.</source>
        <translation>El área sigue más allá de estos %1 × %2 píxeles.</translation>
    </message>
    <message>
        <source>(0, 0) here is %1 on the canvas.</source>
        <translation>(0, 0) aquí es %1 en el lienzo.</translation>
    </message>
    <message>
        <source>Closed area</source>
        <translation>Área cerrada</translation>
    </message>
    <message>
        <source>Area with a diagonal gap</source>
        <translation>Área con un hueco diagonal</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Pixel</source>
        <translation>Píxel</translation>
    </message>
    <message>
        <source>Left, right</source>
        <translation>Izq., der.</translation>
    </message>
    <message>
        <source>Called from</source>
        <translation>Llamado desde</translation>
    </message>
    <message>
        <source>Pushed</source>
        <translation>Apilados</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>The seed is on the boundary, so nothing is painted.</source>
        <translation>La semilla está en la frontera, así que no se pinta nada.</translation>
    </message>
    <message>
        <source>Pop %1, and paint its row from x = %2 to %3.</source>
        <translation>Desapila %1 y pinta su fila de x = %2 a %3.</translation>
    </message>
    <message>
        <source>Pop %1 and paint it.</source>
        <translation>Desapila %1 y píntalo.</translation>
    </message>
    <message>
        <source>Paint the seed %1.</source>
        <translation>Pinta la semilla %1.</translation>
    </message>
    <message>
        <source>Paint %1, the first open neighbour of %2.</source>
        <translation>Pinta %1, el primer vecino libre de %2.</translation>
    </message>
    <message>
        <source>Push %1.</source>
        <translation>Apila %1.</translation>
    </message>
    <message>
        <source>Calls open: %1.</source>
        <translation>Llamadas abiertas: %1.</translation>
    </message>
    <message>
        <source>On the stack: %1.</source>
        <translation>En la pila: %1.</translation>
    </message>
    <message>
        <source>Here the fill leaks through a diagonal.</source>
        <translation>Aquí el relleno se fuga por una diagonal.</translation>
    </message>
    <message>
        <source>seed</source>
        <translation>semilla</translation>
    </message>
    <message>
        <source>A seed fill searches the graph of open pixels and their neighbours.</source>
        <translation>Un relleno por semilla recorre el grafo de los píxeles libres y sus vecinos.</translation>
    </message>
    <message>
        <source>Two pixels are neighbours if they share a side or, eight ways, a corner</source>
        <translation>Dos píxeles son vecinos si comparten un lado o, con 8 vecinos, una esquina</translation>
    </message>
    <message>
        <source>Every open neighbour of a painted pixel is tried, so all that the seed can reach is painted. Painting closes a pixel, so the fill ends</source>
        <translation>Se prueba cada vecino libre de un píxel pintado, así que se pinta todo lo que la semilla alcanza. Un píxel pintado deja de estar libre, así que el relleno termina</translation>
    </message>
    <message>
        <source>steps ≤ pixels</source>
        <translation>pasos ≤ píxeles</translation>
    </message>
    <message>
        <source>A border whose pixels touch only at a corner stops four ways, but not eight</source>
        <translation>Una frontera cuyos píxeles solo se tocan por una esquina frena con 4 vecinos, pero no con 8</translation>
    </message>
    <message>
        <source>leak = eight ways − four ways</source>
        <translation>fuga = 8 vecinos − 4 vecinos</translation>
    </message>
    <message>
        <source>leak = %1</source>
        <translation>fuga = %1</translation>
    </message>
    <message>
        <source>Numbers give the order. The newest pixels are orange, and the stack is green.</source>
        <translation>Los números dan el orden. Los píxeles más recientes son naranjas y la pila es verde.</translation>
    </message>
    <message>
        <source>Pixels: %1. Steps: %2. Greatest depth: %3.</source>
        <translation>Píxeles: %1. Pasos: %2. Profundidad máxima: %3.</translation>
    </message>
    <message>
        <source>Recursion goes %1 deep.</source>
        <translation>La recursión llega a profundidad %1.</translation>
    </message>
    <message>
        <source>Spans go %1 deep.</source>
        <translation>Los tramos llegan a profundidad %1.</translation>
    </message>
    <message>
        <source>Flood fill paints %1: only the seed’s colour.</source>
        <translation>El relleno por inundación pinta %1: solo el color de la semilla.</translation>
    </message>
    <message>
        <source>Boundary fill paints %1: any colour but the boundary’s.</source>
        <translation>El relleno por frontera pinta %1: todo color salvo el de la frontera.</translation>
    </message>
    <message>
        <source>Four ways and eight paint the same pixels.</source>
        <translation>Con 4 y con 8 vecinos se pintan los mismos píxeles.</translation>
    </message>
    <message>
        <source>It leaks through the diagonal from %1 to %2, and paints %3 more than four ways.</source>
        <translation>Se fuga por la diagonal de %1 a %2 y pinta %3 más que con 4 vecinos.</translation>
    </message>
    <message>
        <source>Eight ways would leak through the diagonal from %1 to %2, and paint %3 more.</source>
        <translation>Con 8 vecinos se fugaría por la diagonal de %1 a %2 y pintaría %3 más.</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Frontera</translation>
    </message>
    <message>
        <source>Other colours</source>
        <translation>Otros colores</translation>
    </message>
    <message>
        <source>Painted</source>
        <translation>Pintado</translation>
    </message>
    <message>
        <source>Leaked</source>
        <translation>Fuga</translation>
    </message>
    <message>
        <source>On the stack</source>
        <translation>En la pila</translation>
    </message>
    <message>
        <source>Eight ways only</source>
        <translation>Solo con 8 vecinos</translation>
    </message>
    <message>
        <source>These are the right pixels, but not once each in this method’s order.</source>
        <translation>Son los píxeles correctos, pero no una vez cada uno en el orden de este método.</translation>
    </message>
    <message>
        <source>Four ways do not pass between pixels that touch at a corner.</source>
        <translation>Con 4 vecinos no se pasa entre píxeles que se tocan por una esquina.</translation>
    </message>
    <message>
        <source>Eight ways also pass between pixels that touch at a corner.</source>
        <translation>Con 8 vecinos también se pasa entre píxeles que se tocan por una esquina.</translation>
    </message>
    <message>
        <source>A pixel is open if it is neither boundary nor painted.</source>
        <translation>Un píxel está libre si no es frontera ni está pintado.</translation>
    </message>
    <message>
        <source>A pixel is open if it still has the colour that the seed had.</source>
        <translation>Un píxel está libre si aún tiene el color que tenía la semilla.</translation>
    </message>
    <message>
        <source>The neighbours, in order: %1.</source>
        <translation>Los vecinos, en orden: %1.</translation>
    </message>
    <message>
        <source>The depth counts the calls that are open.</source>
        <translation>La profundidad cuenta las llamadas abiertas.</translation>
    </message>
    <message>
        <source>The depth counts what is on the stack after a step.</source>
        <translation>La profundidad cuenta lo que hay en la pila tras un paso.</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Pasadas</translation>
    </message>
    <message>
        <source>edges left–right–bottom–top</source>
        <translation>bordes izq.–der.–inf.–sup.</translation>
    </message>
    <message>
        <source>clockwise from the left</source>
        <translation>horario desde la izquierda</translation>
    </message>
    <message>
        <source>anticlockwise from the left</source>
        <translation>antihorario desde la izquierda</translation>
    </message>
    <message>
        <source>On an edge</source>
        <translation>En un borde</translation>
    </message>
    <message>
        <source>the boundary is inside</source>
        <translation>la frontera es interior</translation>
    </message>
    <message>
        <source>the boundary is outside</source>
        <translation>la frontera es exterior</translation>
    </message>
    <message>
        <source>First side</source>
        <translation>Primer lado</translation>
    </message>
    <message>
        <source>from the last vertex</source>
        <translation>desde el último vértice</translation>
    </message>
    <message>
        <source>from the first vertex</source>
        <translation>desde el primer vértice</translation>
    </message>
    <message>
        <source>After each pass</source>
        <translation>Tras cada pasada</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Vértices</translation>
    </message>
    <message>
        <source>The %1 edge leaves %2.</source>
        <translation>El borde %1 deja %2.</translation>
    </message>
    <message>
        <source>For each side S → P, output the crossing if there is one, and then P if it is inside</source>
        <translation>Para cada lado S → P, emite la intersección si la hay, y luego P si está dentro</translation>
    </message>
    <message>
        <source>Green is the polygon that this pass was given, orange the edge and the side at hand, and blue the output so far.</source>
        <translation>En verde, el polígono que recibió esta pasada; en naranja, el borde y el lado actuales; en azul, la salida hasta ahora.</translation>
    </message>
    <message>
        <source>No part of the polygon is in the window.</source>
        <translation>Ninguna parte del polígono está en la ventana.</translation>
    </message>
    <message>
        <source>What is left has no area: %1.</source>
        <translation>Lo que queda no tiene área: %1.</translation>
    </message>
    <message>
        <source>The clipped polygon is %1.</source>
        <translation>El polígono recortado es %1.</translation>
    </message>
    <message>
        <source>The result runs both ways along an edge of the window. The method always gives one polygon, so separate parts stay joined there.</source>
        <translation>El resultado va y vuelve por un borde de la ventana. El método siempre da un solo polígono, así que las partes separadas quedan unidas ahí.</translation>
    </message>
    <message>
        <source>A side that comes in gives its end as well as the crossing.</source>
        <translation>Un lado que entra da su extremo además de la intersección.</translation>
    </message>
    <message>
        <source>in → in</source>
        <translation>dentro → dentro</translation>
    </message>
    <message>
        <source>in → out</source>
        <translation>dentro → fuera</translation>
    </message>
    <message>
        <source>out → in</source>
        <translation>fuera → dentro</translation>
    </message>
    <message>
        <source>out → out</source>
        <translation>fuera → fuera</translation>
    </message>
    <message>
        <source>Clipped polygon</source>
        <translation>Polígono recortado</translation>
    </message>
    <message>
        <source>The %1 edge, %2 = %3</source>
        <translation>El borde %1, %2 = %3</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Caso</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>%1 and %2 are both inside, so output the second.</source>
        <translation>%1 y %2 están dentro, así que se emite el segundo.</translation>
    </message>
    <message>
        <source>%1 and %2 are both outside, so output nothing.</source>
        <translation>%1 y %2 están fuera, así que no se emite nada.</translation>
    </message>
    <message>
        <source>From %1 to %2 the side comes in, at %3. Output the crossing and the end.</source>
        <translation>De %1 a %2 el lado entra, por %3. Se emiten la intersección y el extremo.</translation>
    </message>
    <message>
        <source>From %1 to %2 the side goes out, at %3. Output the crossing.</source>
        <translation>De %1 a %2 el lado sale, por %3. Se emite la intersección.</translation>
    </message>
    <message>
        <source>Sutherland–Hodgman</source>
        <translation>Sutherland–Hodgman</translation>
    </message>
    <message>
        <source>The line has %1 steps, but this topic works through at most %2.</source>
        <translation>La línea tiene %1 pasos, pero este tema resuelve %2 como máximo.</translation>
    </message>
    <message>
        <source>This topic follows lines of up to %1 steps. Type the ends of a longer one.</source>
        <translation>Este tema sigue líneas de hasta %1 pasos. Escribe los extremos de una más larga.</translation>
    </message>
    <message>
        <source>End pixels</source>
        <translation>Píxeles extremos</translation>
    </message>
    <message>
        <source>the ends get half</source>
        <translation>extremos a la mitad</translation>
    </message>
    <message>
        <source>the ends get all</source>
        <translation>extremos completos</translation>
    </message>
    <message>
        <source>The two intensities are exchanged: the nearer pixel gets the larger share.</source>
        <translation>Las dos intensidades están intercambiadas: el píxel más cercano recibe la parte mayor.</translation>
    </message>
    <message>
        <source>intensity 1</source>
        <translation>intensidad 1</translation>
    </message>
    <message>
        <source>intensity 2</source>
        <translation>intensidad 2</translation>
    </message>
    <message>
        <source>At %1 = %2 the line has %3 = %4, whose fraction is f = %5.</source>
        <translation>En %1 = %2 la línea tiene %3 = %4, cuya parte fraccionaria es f = %5.</translation>
    </message>
    <message>
        <source>It ends here, and covers only w = %1 of this step.</source>
        <translation>Termina aquí y solo cubre w = %1 de este paso.</translation>
    </message>
    <message>
        <source>%1 gets %2 = %3, and %4 gets %5 = %6.</source>
        <translation>%1 recibe %2 = %3, y %4 recibe %5 = %6.</translation>
    </message>
    <message>
        <source>w is the part of a step that the line covers: 1, but ½ at a whole end</source>
        <translation>w es la parte de un paso que cubre la línea: 1, pero ½ en un extremo entero</translation>
    </message>
    <message>
        <source>Two pixels stand for the line at each step. Their intensities, a and b, are chosen so that the eye sees one pixel&apos;s worth of ink, exactly on the line.</source>
        <translation>En cada paso, dos píxeles representan la línea. Sus intensidades, a y b, se eligen para que el ojo vea la tinta de un píxel, justo sobre la línea.</translation>
    </message>
    <message>
        <source>At %1 = %2</source>
        <translation>En %1 = %2</translation>
    </message>
    <message>
        <source>The line passes between pixels n and n + 1</source>
        <translation>La línea pasa entre los píxeles n y n + 1</translation>
    </message>
    <message>
        <source>Every step has the same ink</source>
        <translation>Cada paso tiene la misma tinta</translation>
    </message>
    <message>
        <source>Its centre of gravity is on the line</source>
        <translation>Su centro de gravedad está en la línea</translation>
    </message>
    <message>
        <source>Subtract n times the one from the other</source>
        <translation>Resta n veces una ecuación de la otra</translation>
    </message>
    <message>
        <source>The first pixel has the rest</source>
        <translation>El primer píxel recibe el resto</translation>
    </message>
    <message>
        <source>The nearer a pixel&apos;s middle is to the line, the more intensity it gets.</source>
        <translation>Cuanto más cerca de la línea está el centro de un píxel, más intensidad recibe.</translation>
    </message>
    <message>
        <source>Bresenham and DDA need whole ends, so theirs are rounded to %1 and %2.</source>
        <translation>Bresenham y DDA necesitan extremos enteros, así que los suyos se redondean a %1 y %2.</translation>
    </message>
    <message>
        <source>Pixels lit: %1 by Wu, with a total intensity of %2, and %3 in full by Bresenham.</source>
        <translation>Píxeles encendidos: %1 con Wu, con una intensidad total de %2, y %3 al máximo con Bresenham.</translation>
    </message>
    <message>
        <source>DDA chooses the same as Bresenham.</source>
        <translation>DDA elige lo mismo que Bresenham.</translation>
    </message>
    <message>
        <source>Steps at which DDA differs from Bresenham: %1.</source>
        <translation>Pasos en que DDA difiere de Bresenham: %1.</translation>
    </message>
    <message>
        <source>Bresenham and DDA</source>
        <translation>Bresenham y DDA</translation>
    </message>
    <message>
        <source>DDA, where it differs</source>
        <translation>DDA, donde difiere</translation>
    </message>
    <message>
        <source>The end pixels follow the other convention.</source>
        <translation>Los píxeles extremos siguen el otro convenio.</translation>
    </message>
    <message>
        <source>At an end, both intensities are multiplied by w = %1.</source>
        <translation>En un extremo, ambas intensidades se multiplican por w = %1.</translation>
    </message>
    <message>
        <source>The first pixel is at floor(%1): round down, below zero too.</source>
        <translation>El primer píxel está en floor(%1): redondea hacia abajo, también bajo cero.</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>right</source>
        <comment>edge</comment>
        <translation>derecho</translation>
    </message>
    <message>
        <source>Export with Aseprite’s options. Their order matters.</source>
        <translation>Exporta con las opciones de Aseprite. Su orden importa.</translation>
    </message>
    <message>
        <source>Read “%1”.</source>
        <translation>Se leyó «%1».</translation>
    </message>
    <message>
        <source>Would write “%1”.</source>
        <translation>Se escribiría «%1».</translation>
    </message>
    <message>
        <source>Wrote “%1”.</source>
        <translation>Se escribió «%1».</translation>
    </message>
    <message>
        <source>This command writes it. Read it in a second one.</source>
        <translation>Esta orden lo escribe. Léelo en una segunda.</translation>
    </message>
    <message>
        <source>Name the file to read before --save-as.</source>
        <translation>Indica el archivo que leer antes de --save-as.</translation>
    </message>
    <message>
        <source>%1 holds only the last sprite. To save each, use {title}.</source>
        <translation>%1 solo contiene el último sprite. Para guardar cada uno, usa {title}.</translation>
    </message>
    <message>
        <source>A sheet needs at least one file to read.</source>
        <translation>Una hoja necesita al menos un archivo que leer.</translation>
    </message>
    <message>
        <source>--%1 “%2” is not in “%3”, which has: %4</source>
        <translation>--%1 «%2» no está en «%3», que tiene: %4</translation>
    </message>
    <message>
        <source>Only the first frame was read.</source>
        <translation>Solo se leyó el primer fotograma.</translation>
    </message>
    <message>
        <source>Scaling turns shape layers into pixels.</source>
        <translation>Al escalar, las capas de figuras se convierten en píxeles.</translation>
    </message>
    <message>
        <source>The sprite was made smaller.</source>
        <translation>Se redujo el sprite.</translation>
    </message>
    <message>
        <source>The colour mode was changed.</source>
        <translation>Se cambió el modo de color.</translation>
    </message>
    <message>
        <source>The palette was replaced.</source>
        <translation>Se reemplazó la paleta.</translation>
    </message>
    <message>
        <source>Give the name of a file.</source>
        <translation>Indica el nombre de un archivo.</translation>
    </message>
    <message>
        <source>Write the last sprite, or with placeholders all since the last --save-as.</source>
        <translation>Escribe el último sprite o, con marcadores, todos desde el último --save-as.</translation>
    </message>
    <message>
        <source>Give the last sprite this palette.</source>
        <translation>Da esta paleta al último sprite.</translation>
    </message>
    <message>
        <source>Resize the sprites named so far.</source>
        <translation>Cambia el tamaño de los sprites indicados hasta aquí.</translation>
    </message>
    <message>
        <source>Convert the sprites named so far.</source>
        <translation>Convierte los sprites indicados hasta aquí.</translation>
    </message>
    <message>
        <source>How a later --color-mode indexed mixes colours.</source>
        <translation>Cómo mezcla los colores un --color-mode indexed posterior.</translation>
    </message>
    <message>
        <source>The pattern of ordered dithering.</source>
        <translation>El patrón del tramado ordenado.</translation>
    </message>
    <message>
        <source>Only this layer, group or “group/layer”. May be repeated.</source>
        <translation>Solo esta capa, grupo o «grupo/capa». Se puede repetir.</translation>
    </message>
    <message>
        <source>Hide this layer or group. May be repeated.</source>
        <translation>Oculta esta capa o grupo. Se puede repetir.</translation>
    </message>
    <message>
        <source>Show hidden layers too.</source>
        <translation>Muestra también las capas ocultas.</translation>
    </message>
    <message>
        <source>Only these frames, counted from 0.</source>
        <translation>Solo estos fotogramas, contados desde 0.</translation>
    </message>
    <message>
        <source>Save frames in the order of their tags’ directions and repeats.</source>
        <translation>Guarda los fotogramas según el sentido y las repeticiones de sus etiquetas.</translation>
    </message>
    <message>
        <source>Read only the first frame, or one file of a numbered sequence.</source>
        <translation>Lee solo el primer fotograma, o un archivo de una secuencia numerada.</translation>
    </message>
    <message>
        <source>Only this part of the canvas.</source>
        <translation>Solo esta parte del lienzo.</translation>
    </message>
    <message>
        <source>Save only the area of this slice.</source>
        <translation>Guarda solo el área de este sector.</translation>
    </message>
    <message>
        <source>Take each layer alone.</source>
        <translation>Toma cada capa por separado.</translation>
    </message>
    <message>
        <source>Take each tag alone.</source>
        <translation>Toma cada etiqueta por separado.</translation>
    </message>
    <message>
        <source>Take each slice alone.</source>
        <translation>Toma cada sector por separado.</translation>
    </message>
    <message>
        <source>Take each cell of the grid alone.</source>
        <translation>Toma cada casilla de la cuadrícula por separado.</translation>
    </message>
    <message>
        <source>Take the tiles of the tilemap layers in place of the frames.</source>
        <translation>Toma las teselas de las capas de teselas en lugar de los fotogramas.</translation>
    </message>
    <message>
        <source>Leave out empty frames.</source>
        <translation>Omite los fotogramas vacíos.</translation>
    </message>
    <message>
        <source>Cut off empty borders: on a sheet, those of each frame.</source>
        <translation>Quita los bordes vacíos: en una hoja, los de cada fotograma.</translation>
    </message>
    <message>
        <source>Cut off the border that is empty in every frame.</source>
        <translation>Quita el borde que está vacío en todos los fotogramas.</translation>
    </message>
    <message>
        <source>Trim in whole cells of the grid.</source>
        <translation>Ajusta por casillas enteras de la cuadrícula.</translation>
    </message>
    <message>
        <source>Name files and frames so, such as {title}-{tag}-{frame001}.</source>
        <translation>Nombra así archivos y fotogramas, como {title}-{tag}-{frame001}.</translation>
    </message>
    <message>
        <source>Lay all sprites out on this picture.</source>
        <translation>Dispone todos los sprites en esta imagen.</translation>
    </message>
    <message>
        <source>Describe the sheet here, and not on standard output.</source>
        <translation>Describe la hoja aquí, y no en la salida estándar.</translation>
    </message>
    <message>
        <source>Key the frames by name, or list them.</source>
        <translation>Indexa los fotogramas por nombre, o los pone en una lista.</translation>
    </message>
    <message>
        <source>The layout. The default is rows.</source>
        <translation>La disposición. Por omisión, rows.</translation>
    </message>
    <message>
        <source>The same as --sheet-type packed.</source>
        <translation>Lo mismo que --sheet-type packed.</translation>
    </message>
    <message>
        <source>A fixed width.</source>
        <translation>Un ancho fijo.</translation>
    </message>
    <message>
        <source>A fixed height.</source>
        <translation>Un alto fijo.</translation>
    </message>
    <message>
        <source>How many frames each row has.</source>
        <translation>Cuántos fotogramas tiene cada fila.</translation>
    </message>
    <message>
        <source>How many frames each column has.</source>
        <translation>Cuántos fotogramas tiene cada columna.</translation>
    </message>
    <message>
        <source>Round the sheet’s sides up to powers of two.</source>
        <translation>Redondea hacia arriba los lados de la hoja a potencias de dos.</translation>
    </message>
    <message>
        <source>Pixels around the sheet.</source>
        <translation>Píxeles alrededor de la hoja.</translation>
    </message>
    <message>
        <source>Pixels between frames.</source>
        <translation>Píxeles entre fotogramas.</translation>
    </message>
    <message>
        <source>Pixels around each frame, inside its box.</source>
        <translation>Píxeles alrededor de cada fotograma, dentro de su recuadro.</translation>
    </message>
    <message>
        <source>Repeat each frame’s edge once.</source>
        <translation>Repite una vez el borde de cada fotograma.</translation>
    </message>
    <message>
        <source>Give equal frames one place.</source>
        <translation>Da un solo lugar a los fotogramas iguales.</translation>
    </message>
    <message>
        <source>Name the tags in the data so, such as {title}-{tag}.</source>
        <translation>Nombra así las etiquetas en los datos, como {title}-{tag}.</translation>
    </message>
    <message>
        <source>Print the layers that show, or put them in the data.</source>
        <translation>Muestra las capas visibles, o las pone en los datos.</translation>
    </message>
    <message>
        <source>The same, indented by group.</source>
        <translation>Lo mismo, con sangría por grupo.</translation>
    </message>
    <message>
        <source>Print the tags, or put them in the data.</source>
        <translation>Muestra las etiquetas, o las pone en los datos.</translation>
    </message>
    <message>
        <source>Print the slices, or put them in the data.</source>
        <translation>Muestra los sectores, o los pone en los datos.</translation>
    </message>
    <message>
        <source>Print the names of the files, and write none.</source>
        <translation>Muestra los nombres de los archivos, sin escribir ninguno.</translation>
    </message>
    <message>
        <source>Say which files are read and written.</source>
        <translation>Indica qué archivos se leen y se escriben.</translation>
    </message>
    <message>
        <source>Open no window.</source>
        <translation>No abre ninguna ventana.</translation>
    </message>
    <message>
        <source>Accepted for Aseprite’s callers. Octant never contacts Steam.</source>
        <translation>Se acepta por compatibilidad con Aseprite. Octant nunca contacta con Steam.</translation>
    </message>
    <message>
        <source>Print this help.</source>
        <translation>Muestra esta ayuda.</translation>
    </message>
    <message>
        <source>Print the version.</source>
        <translation>Muestra la versión.</translation>
    </message>
    <message>
        <source>Two of the files to write have this name.</source>
        <translation>Dos de los archivos que escribir tienen este nombre.</translation>
    </message>
    <message>
        <source>Put it before the file that it is meant for.</source>
        <translation>Ponla antes del archivo al que se aplica.</translation>
    </message>
    <message>
        <source>Put it after the file that it is meant for.</source>
        <translation>Ponla después del archivo al que se aplica.</translation>
    </message>
    <message>
        <source>It goes before --save-as.</source>
        <translation>Va antes de --save-as.</translation>
    </message>
    <message>
        <source>It goes with --sheet, or before --save-as.</source>
        <translation>Se usa con --sheet, o antes de --save-as.</translation>
    </message>
    <message>
        <source>It goes before --color-mode.</source>
        <translation>Va antes de --color-mode.</translation>
    </message>
    <message>
        <source>It goes with --sheet or --data.</source>
        <translation>Se usa con --sheet o --data.</translation>
    </message>
    <message>
        <source>%1 is not supported: Octant runs no scripts.</source>
        <translation>%1 no se admite: Octant no ejecuta scripts.</translation>
    </message>
    <message>
        <source>“%1” is not an option. See “octant --batch --help”.</source>
        <translation>«%1» no es una opción. Consulta «octant --batch --help».</translation>
    </message>
    <message>
        <source>%1 takes no value.</source>
        <translation>%1 no lleva valor.</translation>
    </message>
    <message>
        <source>%1 needs a value: %2.</source>
        <translation>%1 necesita un valor: %2.</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”. %3</source>
        <translation>%1 no puede ser «%2». %3</translation>
    </message>
    <message>
        <source>%1 has no effect here. %2</source>
        <translation>%1 no tiene efecto aquí. %2</translation>
    </message>
    <message>
        <source>Give a whole number from 0 to %1.</source>
        <translation>Indica un número entero de 0 a %1.</translation>
    </message>
    <message>
        <source>Give a number above 0, such as 2 or 0.5.</source>
        <translation>Indica un número mayor que 0, como 2 o 0.5.</translation>
    </message>
    <message>
        <source>Give the first and the last frame, counted from 0, such as 2,5.</source>
        <translation>Indica el primer y el último fotograma, contados desde 0, como 2,5.</translation>
    </message>
    <message>
        <source>Give x, y, width and height, such as 0,0,16,16.</source>
        <translation>Indica x, y, ancho y alto, como 0,0,16,16.</translation>
    </message>
    <message>
        <source>Give one of: %1.</source>
        <translation>Indica uno de estos: %1.</translation>
    </message>
    <message>
        <source>No pixel on the canvas differs, so “%1” was not written.</source>
        <translation>Ningún píxel del lienzo difiere, así que no se escribió «%1».</translation>
    </message>
    <message>
        <source>Expected two files, A and B.</source>
        <translation>Se esperaban dos archivos, A y B.</translation>
    </message>
    <message>
        <source>Say which layers, frames, tags and pixels differ. Exits with 1 if any do.</source>
        <translation>Indica qué capas, fotogramas, etiquetas y píxeles difieren. Si los hay, el código de salida es 1.</translation>
    </message>
    <message>
        <source>How to list the differences.</source>
        <translation>Cómo listar las diferencias.</translation>
    </message>
    <message>
        <source>Draw each frame that differs: before, after, and what changed.</source>
        <translation>Dibuja cada fotograma que difiere: antes, después y lo que cambió.</translation>
    </message>
    <message>
        <source>Expected two files, IN and OUT. Only a sheet takes several INs.</source>
        <translation>Se esperaban dos archivos, IN y OUT. Solo una hoja admite varios IN.</translation>
    </message>
    <message>
        <source>Export these apart: to files of their own, or as parts of a sheet.</source>
        <translation>Exporta esto por separado: en archivos propios o como partes de una hoja.</translation>
    </message>
    <message>
        <source>Expected one file.</source>
        <translation>Se esperaba un archivo.</translation>
    </message>
    <message>
        <source>List what a picture holds, one fact a line. It serves as git’s textconv.</source>
        <translation>Lista lo que contiene una imagen, un dato por línea. Sirve como textconv de git.</translation>
    </message>
    <message>
        <source>--%1 goes only with the layout “%2”.</source>
        <translation>--%1 solo se usa con la disposición «%2».</translation>
    </message>
    <message>
        <source>Give only one of --trim, --trim-sprite and --trim-by-grid.</source>
        <translation>Indica solo una de --trim, --trim-sprite y --trim-by-grid.</translation>
    </message>
    <message>
        <source>How the sheet’s frames are arranged. The default is rows.</source>
        <translation>Cómo se disponen los fotogramas de la hoja. Por omisión, rows.</translation>
    </message>
    <message>
        <source>Pack the frames tightly, and merge duplicates.</source>
        <translation>Compacta los fotogramas y combina los duplicados.</translation>
    </message>
    <message>
        <source>Fill columns of this many frames.</source>
        <translation>Llena columnas con este número de fotogramas.</translation>
    </message>
    <message>
        <source>The sheet’s width, in pixels.</source>
        <translation>El ancho de la hoja, en píxeles.</translation>
    </message>
    <message>
        <source>The sheet’s height, in pixels.</source>
        <translation>El alto de la hoja, en píxeles.</translation>
    </message>
    <message>
        <source>Pixels around each frame: inside its box, unless it is extruded.</source>
        <translation>Píxeles alrededor de cada fotograma: dentro de su recuadro, salvo si se extruye.</translation>
    </message>
    <message>
        <source>Repeat each frame’s edge once, so that no seams show.</source>
        <translation>Repite una vez el borde de cada fotograma, para que no se vean juntas.</translation>
    </message>
    <message>
        <source>Cut off the empty space around each frame.</source>
        <translation>Quita el espacio vacío alrededor de cada fotograma.</translation>
    </message>
    <message>
        <source>Cut off only what is empty in every frame.</source>
        <translation>Quita solo lo que está vacío en todos los fotogramas.</translation>
    </message>
    <message>
        <source>Trim each frame to whole cells of the sprite’s grid.</source>
        <translation>Ajusta cada fotograma a casillas enteras de la cuadrícula del sprite.</translation>
    </message>
    <message>
        <source>Give frames that look the same one place.</source>
        <translation>Da un solo lugar a los fotogramas que se ven iguales.</translation>
    </message>
    <message>
        <source>Name the frames, as in {title}-{tag}-{tagframe00}.</source>
        <translation>Nombra los fotogramas, como en {title}-{tag}-{tagframe00}.</translation>
    </message>
    <message>
        <source>Name the tags, as in {title}-{tag}.</source>
        <translation>Nombra las etiquetas, como en {title}-{tag}.</translation>
    </message>
    <message>
        <source>Name the frames as Phaser’s createFromAseprite needs.</source>
        <translation>Nombra los fotogramas como pide createFromAseprite de Phaser.</translation>
    </message>
    <message>
        <source>Describe the sheet as a SpriteFrames resource for Godot 4.</source>
        <translation>Describe la hoja como un recurso SpriteFrames para Godot 4.</translation>
    </message>
    <message>
        <source>--godot needs a name that ends in .tres, or Godot will not load it.</source>
        <translation>--godot necesita un nombre acabado en .tres, o Godot no lo cargará.</translation>
    </message>
    <message>
        <source>--%1 has no effect without --data.</source>
        <translation>--%1 no tiene efecto sin --data.</translation>
    </message>
    <message>
        <source>Press Shift+A, click a curve, then press N and drag its points.</source>
        <translation>Pulsa Mayús+A, haz clic en una curva, pulsa N y arrastra sus puntos.</translation>
    </message>
    <message>
        <source>Enter plays. Press V, then Ctrl+A, and turn the sword: the swing follows.</source>
        <translation>Intro reproduce. Pulsa V, luego Ctrl+A, y gira la espada: el tajo la sigue.</translation>
    </message>
    <message>
        <source>Enter plays. Only the frames with a diamond were drawn: move one.</source>
        <translation>Intro reproduce. Solo se dibujaron los fotogramas con un rombo: mueve uno.</translation>
    </message>
    <message>
        <source>Draw on the grass, and every such tile changes. Shift+T places tiles.</source>
        <translation>Dibuja en la hierba y cambiarán todas esas teselas. Mayús+T coloca teselas.</translation>
    </message>
    <message>
        <source>Islands</source>
        <translation>Islas</translation>
    </message>
    <message>
        <source>Sky</source>
        <translation>Cielo</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Suelo</translation>
    </message>
    <message>
        <source>Scenery</source>
        <translation>Decorado</translation>
    </message>
    <message>
        <source>Coins</source>
        <translation>Monedas</translation>
    </message>
    <message>
        <source>spin</source>
        <translation>giro</translation>
    </message>
    <message>
        <source>Backdrop</source>
        <translation>Fondo</translation>
    </message>
    <message>
        <source>Glow</source>
        <translation>Resplandor</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Rama</translation>
    </message>
    <message>
        <source>Lantern</source>
        <translation>Farol</translation>
    </message>
    <message>
        <source>glow</source>
        <translation>brillo</translation>
    </message>
    <message>
        <source>Shadow</source>
        <translation>Sombra</translation>
    </message>
    <message>
        <source>Slime</source>
        <translation>Limo</translation>
    </message>
    <message>
        <source>bounce</source>
        <translation>rebote</translation>
    </message>
    <message>
        <source>Trail</source>
        <translation>Estela</translation>
    </message>
    <message>
        <source>Sword</source>
        <translation>Espada</translation>
    </message>
    <message>
        <source>swing</source>
        <translation>tajo</translation>
    </message>
    <message>
        <source>A sequence needs a flat format, such as PNG.</source>
        <translation>Una secuencia necesita un formato plano, como PNG.</translation>
    </message>
    <message>
        <source>The frames end at %1, before they begin at %2.</source>
        <translation>Los fotogramas acaban en %1, antes de empezar en %2.</translation>
    </message>
    <message>
        <source>“%1” keeps its braces. %2</source>
        <translation>«%1» conserva sus llaves. %2</translation>
    </message>
    <message>
        <source>Its folder cannot be made.</source>
        <translation>No se puede crear su carpeta.</translation>
    </message>
    <message>
        <source>“%1” and “%2” differ only in case, so they clash on Windows and macOS.</source>
        <translation>«%1» y «%2» solo difieren en las mayúsculas, así que chocan en Windows y macOS.</translation>
    </message>
    <message>
        <source>%1 is not a placeholder. These are: %2</source>
        <translation>%1 no es un marcador. Estos sí: %2</translation>
    </message>
    <message>
        <source>No tilemap layer is visible, so there are no tiles to export.</source>
        <translation>No hay ninguna capa de teselas visible, así que no hay teselas que exportar.</translation>
    </message>
    <message>
        <source>No layer is visible, so there is none to export by itself.</source>
        <translation>No hay ninguna capa visible que exportar por separado.</translation>
    </message>
    <message>
        <source>No tag has any of the chosen frames.</source>
        <translation>Ninguna etiqueta contiene los fotogramas elegidos.</translation>
    </message>
    <message>
        <source>With their repeats, the animations have more than %L1 frames.</source>
        <translation>Con sus repeticiones, las animaciones tienen más de %L1 fotogramas.</translation>
    </message>
    <message>
        <source>A SpriteFrames resource needs the sheet’s picture.</source>
        <translation>Un recurso SpriteFrames necesita la imagen de la hoja.</translation>
    </message>
    <message>
        <source>The frames need a sheet of %1×%2 pixels, which is more than its fixed size.</source>
        <translation>Los fotogramas necesitan una hoja de %1×%2 píxeles, más que su tamaño fijo.</translation>
    </message>
    <message>
        <source>The frames have more than the %1 pixels that a sheet may have.</source>
        <translation>Los fotogramas superan los %1 píxeles que puede tener una hoja.</translation>
    </message>
    <message>
        <source>The tag “%1” has only empty frames, and is left out.</source>
        <translation>La etiqueta «%1» solo tiene fotogramas vacíos y se omite.</translation>
    </message>
    <message>
        <source>No whole cell of the sprite’s grid lies on its canvas.</source>
        <translation>Ninguna casilla entera de la cuadrícula del sprite cae en su lienzo.</translation>
    </message>
    <message>
        <source>Every frame is empty, so none is left for the sheet.</source>
        <translation>Todos los fotogramas están vacíos, así que no queda ninguno para la hoja.</translation>
    </message>
    <message>
        <source>The indices are not kept, since no one palette serves all the sprites.</source>
        <translation>No se conservan los índices, pues ninguna paleta sirve para todos los sprites.</translation>
    </message>
    <message>
        <source>Two frames would be named “%1”. Add {frame}, {layer}, {group}, {tag} or {index} to the names, or list the frames as an array.</source>
        <translation>Dos fotogramas se llamarían «%1». Añade {frame}, {layer}, {group}, {tag} o {index} a los nombres, o pon los fotogramas en una lista.</translation>
    </message>
    <message>
        <source>It is a sprite that cannot be read, and may be more than a sheet.</source>
        <translation>Es un sprite que no se puede leer, y quizá sea más que una hoja.</translation>
    </message>
    <message>
        <source>It is a sprite with more than a sheet has, such as layers, frames or tags.</source>
        <translation>Es un sprite con más de lo que tiene una hoja, como capas, fotogramas o etiquetas.</translation>
    </message>
    <message>
        <source>It has the type and the size of every input, so it seems to be one of them.</source>
        <translation>Tiene el tipo y el tamaño de todas las entradas, así que parece ser una de ellas.</translation>
    </message>
    <message>
        <source>It is a picture, not a sheet’s data.</source>
        <translation>Es una imagen, no los datos de una hoja.</translation>
    </message>
    <message>
        <source>%1 Is the output’s name missing? To replace this file, delete it first.</source>
        <translation>%1 ¿Falta el nombre de la salida? Para reemplazar este archivo, elimínalo antes.</translation>
    </message>
    <message>
        <source>The sprite has no slices to split it by.</source>
        <translation>El sprite no tiene sectores por los que separarlo.</translation>
    </message>
    <message>
        <source>The sprite has no tags to split it by.</source>
        <translation>El sprite no tiene etiquetas por las que separarlo.</translation>
    </message>
    <message>
        <source>Frames that have no tag are left out: %1.</source>
        <translation>Se omiten los fotogramas sin etiqueta: %1.</translation>
    </message>
    <message>
        <source>No slice or whole cell of the grid is left to write.</source>
        <translation>No queda ningún sector ni casilla entera de la cuadrícula que escribir.</translation>
    </message>
    <message>
        <source>Every frame is empty, so no file is written.</source>
        <translation>Todos los fotogramas están vacíos, así que no se escribe ningún archivo.</translation>
    </message>
    <message>
        <source>No file is written where a slice is hidden or cut off.</source>
        <translation>No se escribe ningún archivo donde un sector está oculto o cortado.</translation>
    </message>
    <message>
        <source>Two pictures would both be named “%1”. Tell them apart with {layer}, {group}, {tag}, {slice} or {frame}, or rename one.</source>
        <translation>Dos imágenes se llamarían «%1». Distínguelas con {layer}, {group}, {tag}, {slice} o {frame}, o renombra una.</translation>
    </message>
    <message>
        <source>The frames are rearranged, so layers become plain pixels, without tags or slices.</source>
        <translation>Los fotogramas se reordenan, así que las capas pasan a ser simples píxeles, sin etiquetas ni sectores.</translation>
    </message>
    <message>
        <source>%1: added</source>
        <translation>%1: se añadió</translation>
    </message>
    <message>
        <source>%1: removed</source>
        <translation>%1: se quitó</translation>
    </message>
    <message>
        <source>%1: moved from place %2 to %3</source>
        <translation>%1: pasó del puesto %2 al %3</translation>
    </message>
    <message>
        <source>%1 pixels: %2 changed, within %3</source>
        <translation>%1, píxeles: %2 con cambios, dentro de %3</translation>
    </message>
    <message>
        <source>%1: changed in data that does not show</source>
        <translation>%1: cambió en datos que no se ven</translation>
    </message>
    <message>
        <source>palette: %1 entries differ</source>
        <translation>paleta: difieren %1 entradas</translation>
    </message>
    <message>
        <source>Every frame looks the same.</source>
        <translation>Todos los fotogramas se ven iguales.</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;jemplos</translation>
    </message>
    <message>
        <source>Filling</source>
        <translation>Relleno</translation>
    </message>
    <message>
        <source>Shapes, Tiles and Slices</source>
        <translation>Figuras, teselas y sectores</translation>
    </message>
    <message>
        <source>Palette Entry</source>
        <translation>Entrada de la paleta</translation>
    </message>
    <message>
        <source>Ramp and Sort</source>
        <translation>Rampa y orden</translation>
    </message>
    <message>
        <source>Show and Lock</source>
        <translation>Mostrar y bloquear</translation>
    </message>
    <message>
        <source>Other New Frames</source>
        <translation>Otros fotogramas nuevos</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Reordenar</translation>
    </message>
    <message>
        <source>Reference Picture</source>
        <translation>Imagen de referencia</translation>
    </message>
    <message>
        <source>Sprite Size</source>
        <translation>Tamaño del sprite</translation>
    </message>
    <message>
        <source>Resize Canvas</source>
        <translation>Redimensionar lienzo</translation>
    </message>
    <message>
        <source>Import Sprite Sheet</source>
        <translation>Importar hoja de sprites</translation>
    </message>
    <message>
        <source>Export Sprite Sheet</source>
        <translation>Exportar hoja de sprites</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Expand Selection</source>
        <translation>Expandir selección</translation>
    </message>
    <message>
        <source>Contract Selection</source>
        <translation>Contraer selección</translation>
    </message>
    <message>
        <source>&amp;Lantern: Clean Curves</source>
        <translation>&amp;Farol: curvas limpias</translation>
    </message>
    <message>
        <source>&amp;Sword: Turning Shapes</source>
        <translation>&amp;Espada: girar figuras</translation>
    </message>
    <message>
        <source>Sli&amp;me: Tweening</source>
        <translation>&amp;Limo: interpolación</translation>
    </message>
    <message>
        <source>&amp;Islands: Tiles</source>
        <translation>&amp;Islas: teselas</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>Man&amp;ual</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>None of the chosen cels is linked.</source>
        <translation>Ninguna de las celdas elegidas está enlazada.</translation>
    </message>
    <message>
        <source>The brush is already plain.</source>
        <translation>El pincel ya es el normal.</translation>
    </message>
    <message>
        <source>No mirror or radial symmetry is on.</source>
        <translation>No hay ninguna simetría de espejo ni radial activa.</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>No hay nada que deshacer.</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>No hay nada que rehacer.</translation>
    </message>
    <message>
        <source>The export would replace “%1”, which is open in another tab.</source>
        <translation>La exportación reemplazaría «%1», que está abierto en otra pestaña.</translation>
    </message>
    <message numerus="yes">
        <source>Exported “%1” and %n more.</source>
        <translation>
            <numerusform>Se exportó «%1» y %n archivo más.</numerusform>
            <numerusform>Se exportó «%1» y %n archivos más.</numerusform>
        </translation>
    </message>
    <message>
        <source>A change to the palette reaches every cel.</source>
        <translation>Un cambio en la paleta afecta a todas las celdas.</translation>
    </message>
    <message>
        <source>The current frame has no tag.</source>
        <translation>El fotograma actual no tiene etiqueta.</translation>
    </message>
    <message>
        <source>Choose two or more frames first.</source>
        <translation>Elige antes dos o más fotogramas.</translation>
    </message>
    <message>
        <source>No tag begins at the next frame.</source>
        <translation>Ninguna etiqueta empieza en el fotograma siguiente.</translation>
    </message>
    <message>
        <source>No tag ends at this frame.</source>
        <translation>Ninguna etiqueta acaba en este fotograma.</translation>
    </message>
    <message>
        <source>There is no reference picture. Add one first.</source>
        <translation>No hay imagen de referencia. Añade una antes.</translation>
    </message>
    <message>
        <source>Only a group can be collapsed.</source>
        <translation>Solo se puede contraer un grupo.</translation>
    </message>
    <message>
        <source>Files are listed here once you open or save them.</source>
        <translation>Los archivos aparecen aquí cuando los abres o los guardas.</translation>
    </message>
    <message>
        <source>This needs a shape layer. Layer ▸ New Shape Layer makes one.</source>
        <translation>Hace falta una capa de figuras. Capa ▸ Nueva capa de figuras crea una.</translation>
    </message>
    <message>
        <source>The sprite has no slices. The slice tool draws them.</source>
        <translation>El sprite no tiene sectores. Se dibujan con la herramienta Sector.</translation>
    </message>
    <message>
        <source>No slice is chosen.</source>
        <translation>No hay ningún sector elegido.</translation>
    </message>
    <message>
        <source>The slice is already hidden in this frame.</source>
        <translation>El sector ya está oculto en este fotograma.</translation>
    </message>
    <message>
        <source>The slice has no key in this frame.</source>
        <translation>El sector no tiene clave en este fotograma.</translation>
    </message>
    <message>
        <source>This is the slice’s only key.</source>
        <translation>Es la única clave del sector.</translation>
    </message>
    <message>
        <source>This needs a tilemap layer.</source>
        <translation>Hace falta una capa de teselas.</translation>
    </message>
    <message>
        <source>The tileset is empty. Draw on the layer, or add a tile.</source>
        <translation>El juego de teselas está vacío. Dibuja en la capa o añade una tesela.</translation>
    </message>
    <message>
        <source>A group cannot be converted. Choose a layer in it.</source>
        <translation>Un grupo no se puede convertir. Elige una de sus capas.</translation>
    </message>
    <message>
        <source>The layer is already a tilemap.</source>
        <translation>La capa ya es un mapa de teselas.</translation>
    </message>
    <message>
        <source>The layer is already a pixel layer.</source>
        <translation>La capa ya es una capa de píxeles.</translation>
    </message>
    <message>
        <source>Only square tiles can be rotated.</source>
        <translation>Solo se pueden girar las teselas cuadradas.</translation>
    </message>
    <message>
        <source>The sprite has no tilemap layer.</source>
        <translation>El sprite no tiene ninguna capa de teselas.</translation>
    </message>
    <message>
        <source>This needs two algorithms to compare, as a line has.</source>
        <translation>Hacen falta dos algoritmos que comparar, como los de una línea.</translation>
    </message>
    <message>
        <source>This page shows only one algorithm.</source>
        <translation>Esta página solo muestra un algoritmo.</translation>
    </message>
    <message>
        <source>A grid of pixels is shown as it is typed, with its first row at the top.</source>
        <translation>Una cuadrícula de píxeles se muestra tal como se escribe, con su primera fila arriba.</translation>
    </message>
    <message>
        <source>A measurement is under way.</source>
        <translation>Hay una medición en curso.</translation>
    </message>
    <message>
        <source>The key says which method each student has.</source>
        <translation>El solucionario indica qué método tiene cada estudiante.</translation>
    </message>
    <message>
        <source>Choose to mark by a key first.</source>
        <translation>Elige antes corregir con un solucionario.</translation>
    </message>
    <message>
        <source>Name the key first.</source>
        <translation>Indica antes el solucionario.</translation>
    </message>
    <message>
        <source>Name the folder of answers first.</source>
        <translation>Indica antes la carpeta de respuestas.</translation>
    </message>
    <message>
        <source>Name a file for the marks first.</source>
        <translation>Indica antes un archivo para las notas.</translation>
    </message>
    <message>
        <source>This algorithm has no conventions to choose.</source>
        <translation>Este algoritmo no tiene convenciones que elegir.</translation>
    </message>
    <message>
        <source>There is one sheet for each name in the list.</source>
        <translation>Hay una hoja por cada nombre de la lista.</translation>
    </message>
    <message>
        <source>The sheets are numbered. Choose the list of names to use one.</source>
        <translation>Las hojas están numeradas. Elige la lista de nombres para usar una.</translation>
    </message>
    <message>
        <source>Name the list of names first.</source>
        <translation>Indica antes la lista de nombres.</translation>
    </message>
    <message>
        <source>Name a folder for the sheets first.</source>
        <translation>Indica antes una carpeta para las hojas.</translation>
    </message>
    <message>
        <source>Both the width and the height are fixed.</source>
        <translation>Tanto el ancho como el alto son fijos.</translation>
    </message>
    <message>
        <source>A packed sheet always merges duplicates.</source>
        <translation>Una hoja compacta siempre combina los duplicados.</translation>
    </message>
    <message>
        <source>Only the JSON names frames.</source>
        <translation>Solo el JSON nombra los fotogramas.</translation>
    </message>
    <message>
        <source>Only the JSON and Godot’s resource name tags.</source>
        <translation>Solo el JSON y el recurso de Godot nombran las etiquetas.</translation>
    </message>
    <message>
        <source>No other sprite is open.</source>
        <translation>No hay otro sprite abierto.</translation>
    </message>
    <message>
        <source>This applies only when converting to indexed colour.</source>
        <translation>Solo se aplica al convertir a color indexado.</translation>
    </message>
    <message>
        <source>The export is of the selection, and nothing is selected.</source>
        <translation>Se exporta la selección, y no hay nada seleccionado.</translation>
    </message>
    <message>
        <source>A sprite of the sheet was closed without being saved.</source>
        <translation>Un sprite de la hoja se cerró sin guardarse.</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <translation>«%1»: %2</translation>
    </message>
    <message>
        <source>Preparing the preview…</source>
        <translation>Preparando la vista previa…</translation>
    </message>
    <message>
        <source>As last time</source>
        <translation>Como la última vez</translation>
    </message>
    <message>
        <source>The sprite has only one layer.</source>
        <translation>El sprite solo tiene una capa.</translation>
    </message>
    <message>
        <source>The sprite has no tags.</source>
        <translation>El sprite no tiene etiquetas.</translation>
    </message>
    <message>
        <source>The sprite has no slices.</source>
        <translation>El sprite no tiene sectores.</translation>
    </message>
    <message>
        <source>The sheet is %1 % full.</source>
        <translation>La hoja está llena al %1 %.</translation>
    </message>
    <message>
        <source>The first frame is named “%1”.</source>
        <translation>El primer fotograma se llama «%1».</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s), named like “%1”.</source>
        <translation>
            <numerusform>%n archivo, llamado «%1».</numerusform>
            <numerusform>%n archivos, con nombres como «%1».</numerusform>
        </translation>
    </message>
    <message>
        <source>Press the new keys in the field first.</source>
        <translation>Pulsa antes las teclas nuevas en el campo.</translation>
    </message>
    <message>
        <source>The canvas or the menus need these keys.</source>
        <translation>El lienzo o los menús necesitan estas teclas.</translation>
    </message>
    <message>
        <source>Only the lowest layer can be the background, and only if it is a pixel layer.</source>
        <translation>Solo la capa inferior puede ser el fondo, y solo si es de píxeles.</translation>
    </message>
    <message>
        <source>Tick the box above first.</source>
        <translation>Marca antes la casilla de arriba.</translation>
    </message>
    <message>
        <source>The manual is not installed. It belongs in “%1”.</source>
        <translation>El manual no está instalado. Debe estar en «%1».</translation>
    </message>
    <message>
        <source>More Pages</source>
        <translation>Más páginas</translation>
    </message>
    <message>
        <source>“%1” is not part of the manual.</source>
        <translation>«%1» no forma parte del manual.</translation>
    </message>
    <message>
        <source>“%1” has no heading “%2”.</source>
        <translation>«%1» no tiene el apartado «%2».</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Search results</source>
        <translation>Resultados de la búsqueda</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>No se encontró nada.</translation>
    </message>
    <message>
        <source>“%1” of the manual cannot be read: %2</source>
        <translation>No se puede leer «%1» del manual: %2</translation>
    </message>
    <message>
        <source>No browser could open %1, so the address has been copied.</source>
        <translation>Ningún navegador pudo abrir %1, así que se copió la dirección.</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Buscar en el manual (en inglés)</translation>
    </message>
    <message>
        <source>Page of the manual</source>
        <translation>Página del manual</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Manual: %1</source>
        <translation>Manual: %1</translation>
    </message>
    <message>
        <source>This tool does not change shapes.</source>
        <translation>Esta herramienta no cambia las figuras.</translation>
    </message>
    <message>
        <source>No shape is chosen. Click one on a shape layer.</source>
        <translation>No hay ninguna figura elegida. Haz clic en una de una capa de figuras.</translation>
    </message>
    <message>
        <source>Draw a line or a shape first.</source>
        <translation>Dibuja antes una línea o una figura.</translation>
    </message>
    <message>
        <source>A line has dashes only when its gap is above 0.</source>
        <translation>Una línea solo tiene guiones si su hueco es mayor que 0.</translation>
    </message>
    <message>
        <source>Read All…</source>
        <translation>Leer todo…</translation>
    </message>
    <message>
        <source>Forward</source>
        <comment>to the next page</comment>
        <translation>Adelante</translation>
    </message>
    <message>
        <source>This is the first page that you opened.</source>
        <translation>Esta es la primera página que abriste.</translation>
    </message>
    <message>
        <source>You have not gone back from any page.</source>
        <translation>No has vuelto atrás desde ninguna página.</translation>
    </message>
</context>
<context>
    <name>ParallelPage</name>
    <message>
        <source>Workers P:</source>
        <translation>Hilos P:</translation>
    </message>
    <message>
        <source>The part of each worker</source>
        <translation>La parte de cada hilo</translation>
    </message>
</context>
<context>
    <name>PracticePage</name>
    <message>
        <source>New Exercise</source>
        <translation>Nuevo ejercicio</translation>
    </message>
    <message>
        <source>Kind of exercise</source>
        <translation>Tipo de ejercicio</translation>
    </message>
    <message>
        <source>Decision value</source>
        <translation>Valor de decisión</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Responder</translation>
    </message>
</context>
<context>
    <name>PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation>Preferencias</translation>
    </message>
    <message>
        <source>General</source>
        <translation>General</translation>
    </message>
    <message>
        <source>&amp;Theme:</source>
        <translation>&amp;Tema:</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Como el sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>&amp;Idioma:</translation>
    </message>
    <message>
        <source>A new language takes effect at the next start.</source>
        <translation>El nuevo idioma se aplica en el próximo inicio.</translation>
    </message>
    <message>
        <source>Show the pixel &amp;grid</source>
        <translation>&amp;Mostrar la cuadrícula de píxeles</translation>
    </message>
    <message>
        <source>Grid &amp;colour:</source>
        <translation>&amp;Color de la cuadrícula:</translation>
    </message>
    <message>
        <source>Checkerboard &amp;squares:</source>
        <translation>Casilla&amp;s del damero:</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>L&amp;ight squares:</source>
        <translation>Casillas c&amp;laras:</translation>
    </message>
    <message>
        <source>&amp;Dark squares:</source>
        <translation>Casillas &amp;oscuras:</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Atajos</translation>
    </message>
    <message>
        <source>&amp;Keys:</source>
        <translation>&amp;Teclas:</translation>
    </message>
    <message>
        <source>&amp;Assign</source>
        <translation>&amp;Asignar</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Reset All</source>
        <translation>Restablecer todo</translation>
    </message>
</context>
<context>
    <name>PropertiesDialog</name>
    <message>
        <source>Properties</source>
        <translation>Propiedades</translation>
    </message>
    <message>
        <source>Sprite</source>
        <translation>Sprite</translation>
    </message>
    <message>
        <source>Colours:</source>
        <translation>Colores:</translation>
    </message>
    <message>
        <source>&amp;Grid size:</source>
        <translation>Tamaño de &amp;cuadrícula:</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Grid width</source>
        <translation>Ancho de la cuadrícula</translation>
    </message>
    <message>
        <source>Grid height</source>
        <translation>Alto de la cuadrícula</translation>
    </message>
    <message>
        <source>Grid o&amp;ffset:</source>
        <translation>&amp;Desfase de cuadrícula:</translation>
    </message>
    <message>
        <source>Grid offset across</source>
        <translation>Desfase horizontal de la cuadrícula</translation>
    </message>
    <message>
        <source>Grid offset down</source>
        <translation>Desfase vertical de la cuadrícula</translation>
    </message>
    <message>
        <source>Pi&amp;xel ratio:</source>
        <translation>&amp;Proporción de píxel:</translation>
    </message>
    <message>
        <source>Pixel width</source>
        <translation>Ancho del píxel</translation>
    </message>
    <message>
        <source>Saved for other programs. Octant shows square pixels.</source>
        <translation>Se guarda para otros programas. Octant muestra píxeles cuadrados.</translation>
    </message>
    <message>
        <source>Pixel height</source>
        <translation>Alto del píxel</translation>
    </message>
    <message>
        <source>&amp;Plays:</source>
        <translation>&amp;Reproducciones:</translation>
    </message>
    <message>
        <source>For ever</source>
        <translation>Sin fin</translation>
    </message>
    <message>
        <source>How often an exported animation plays.</source>
        <translation>Cuántas veces se reproduce una animación exportada.</translation>
    </message>
    <message>
        <source>User data</source>
        <translation>Datos de usuario</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Capa</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>&amp;Background</source>
        <translation>&amp;Fondo</translation>
    </message>
    <message>
        <source>Only the bottom layer can be the background.</source>
        <translation>Solo la capa inferior puede ser el fondo.</translation>
    </message>
    <message>
        <source>Lock &amp;movement</source>
        <translation>Bloquear &amp;movimiento</translation>
    </message>
    <message>
        <source>&amp;Link the cels of new frames</source>
        <translation>&amp;Enlazar las celdas de los fotogramas nuevos</translation>
    </message>
    <message>
        <source>Cel</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>O&amp;pacity:</source>
        <translation>&amp;Opacidad:</translation>
    </message>
    <message>
        <source> / 255</source>
        <translation> / 255</translation>
    </message>
    <message>
        <source>&amp;Z-index:</source>
        <translation>Índice &amp;Z:</translation>
    </message>
    <message>
        <source>How many layers higher this cel is drawn.</source>
        <translation>Cuántas capas más arriba se dibuja esta celda.</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>Tileset</source>
        <translation>Juego de teselas</translation>
    </message>
</context>
<context>
    <name>SizeDialog</name>
    <message>
        <source>&amp;Width:</source>
        <translation>A&amp;ncho:</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>A&amp;lto:</translation>
    </message>
    <message>
        <source>&amp;Scale:</source>
        <translation>&amp;Escala:</translation>
    </message>
    <message>
        <source>%</source>
        <translation> %</translation>
    </message>
    <message>
        <source>&amp;Anchor:</source>
        <translation>&amp;Anclaje:</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Arriba a la izquierda</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Arriba</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Arriba a la derecha</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Abajo a la izquierda</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Abajo</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Abajo a la derecha</translation>
    </message>
    <message>
        <source>&amp;Background:</source>
        <translation>Fo&amp;ndo:</translation>
    </message>
    <message>
        <source>Transparent</source>
        <translation>Transparente</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Blanco</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Negro</translation>
    </message>
    <message>
        <source>Secondary colour</source>
        <translation>Color secundario</translation>
    </message>
    <message>
        <source>&amp;Gap between frames:</source>
        <translation>&amp;Hueco entre fotogramas:</translation>
    </message>
    <message>
        <source>Colour &amp;mode:</source>
        <translation>&amp;Modo de color:</translation>
    </message>
</context>
<context>
    <name>SliceDialog</name>
    <message>
        <source>Slice Properties</source>
        <translation>Propiedades del sector</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>X:</source>
        <translation>X:</translation>
    </message>
    <message>
        <source>Bounds x</source>
        <translation>x de los límites</translation>
    </message>
    <message>
        <source>Y:</source>
        <translation>Y:</translation>
    </message>
    <message>
        <source>Bounds y</source>
        <translation>y de los límites</translation>
    </message>
    <message>
        <source>Width:</source>
        <translation>Ancho:</translation>
    </message>
    <message>
        <source>Bounds width</source>
        <translation>Ancho de los límites</translation>
    </message>
    <message>
        <source>Height:</source>
        <translation>Alto:</translation>
    </message>
    <message>
        <source>Bounds height</source>
        <translation>Alto de los límites</translation>
    </message>
    <message>
        <source>Nine-&amp;patch centre</source>
        <translation>&amp;Centro de nueve partes</translation>
    </message>
    <message>
        <source>Centre x</source>
        <translation>x del centro</translation>
    </message>
    <message>
        <source>Centre y</source>
        <translation>y del centro</translation>
    </message>
    <message>
        <source>Centre width</source>
        <translation>Ancho del centro</translation>
    </message>
    <message>
        <source>Centre height</source>
        <translation>Alto del centro</translation>
    </message>
    <message>
        <source>Pi&amp;vot</source>
        <translation>Pi&amp;vote</translation>
    </message>
    <message>
        <source>Pivot x</source>
        <translation>x del pivote</translation>
    </message>
    <message>
        <source>Pivot y</source>
        <translation>y del pivote</translation>
    </message>
</context>
<context>
    <name>StepPage</name>
    <message>
        <source>First step (Home)</source>
        <translation>Primer paso (Inicio)</translation>
    </message>
    <message>
        <source>Back (Left)</source>
        <translation>Atrás (Izquierda)</translation>
    </message>
    <message>
        <source>Play (Space)</source>
        <translation>Reproducir (Espacio)</translation>
    </message>
    <message>
        <source>Forward (Right)</source>
        <translation>Adelante (Derecha)</translation>
    </message>
    <message>
        <source>Last step (End)</source>
        <translation>Último paso (Fin)</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Pseudocode</source>
        <translation>Pseudocódigo</translation>
    </message>
    <message>
        <source>The steps so far</source>
        <translation>Los pasos hasta ahora</translation>
    </message>
</context>
<context>
    <name>TablePage</name>
    <message>
        <source>Octant</source>
        <translation>Octante</translation>
    </message>
    <message>
        <source>The line’s octant. Click another to mirror the line into it.</source>
        <translation>El octante de la línea. Pulsa otro para reflejarla en él.</translation>
    </message>
    <message>
        <source>Table of steps</source>
        <translation>Tabla de pasos</translation>
    </message>
</context>
<context>
    <name>TagDialog</name>
    <message>
        <source>Tag</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nombre:</translation>
    </message>
    <message>
        <source>&amp;From frame:</source>
        <translation>&amp;Desde el fotograma:</translation>
    </message>
    <message>
        <source>&amp;To frame:</source>
        <translation>&amp;Hasta el fotograma:</translation>
    </message>
    <message>
        <source>&amp;Direction:</source>
        <translation>&amp;Sentido:</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Hacia delante</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Hacia atrás</translation>
    </message>
    <message>
        <source>Ping-pong</source>
        <translation>Vaivén</translation>
    </message>
    <message>
        <source>Ping-pong, reversed</source>
        <translation>Vaivén inverso</translation>
    </message>
</context>
<context>
    <name>TimelinePanel</name>
    <message>
        <source>Blend mode</source>
        <translation>Modo de fusión</translation>
    </message>
    <message>
        <source>%</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Layer opacity</source>
        <translation>Opacidad de la capa</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Frame duration</source>
        <translation>Duración del fotograma</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Capas</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Fotogramas</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>radius %1</source>
        <translation>radio %1</translation>
    </message>
    <message>
        <source>%1, %2°, runs %3</source>
        <translation>%1, %2°, tramos %3</translation>
    </message>
</context>
<context>
    <name>UserDataEditor</name>
    <message>
        <source>&amp;Text:</source>
        <translation>&amp;Texto:</translation>
    </message>
    <message>
        <source>Colo&amp;ur:</source>
        <translation>Co&amp;lor:</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>It also has typed properties, which are kept as they are.</source>
        <translation>También tiene propiedades con tipo, que se conservan tal cual.</translation>
    </message>
</context>
</TS>
