<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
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
        <source>Sheet: one row</source>
        <translation>Hoja: una fila</translation>
    </message>
    <message>
        <source>Sheet: one column</source>
        <translation>Hoja: una columna</translation>
    </message>
    <message>
        <source>Sheet: grid</source>
        <translation>Hoja: cuadrícula</translation>
    </message>
    <message>
        <source>&amp;Columns:</source>
        <translation>&amp;Columnas:</translation>
    </message>
    <message>
        <source>&amp;Padding:</source>
        <translation>&amp;Separación:</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>&amp;JSON data:</source>
        <translation>Datos &amp;JSON:</translation>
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
        <source>Check a table of pixels. The exit code is 1 if it has a mistake.</source>
        <translation>Revisa una tabla de píxeles. El código de salida es 1 si tiene un error.</translation>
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
        <source>The second method. The default is dda.</source>
        <translation>El segundo método. Por omisión, dda.</translation>
    </message>
    <message>
        <source>Show where Bresenham and DDA differ on a line, and why.</source>
        <translation>Muestra dónde difieren Bresenham y DDA en una línea, y por qué.</translation>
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
        <source>It is the input, and overwriting it would lose what Octant does not keep. Choose another name.</source>
        <translation>Es la entrada, y al sobrescribirla se perdería lo que Octant no conserva. Elige otro nombre.</translation>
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
        <source>The shape must be line, circle or ellipse, not “%1”.</source>
        <translation>La figura debe ser line, circle o ellipse, no «%1».</translation>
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
        <source>List each pixel with the value that chose it.</source>
        <translation>Lista cada píxel con el valor que lo eligió.</translation>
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
        <source>Its indexed or grey pixels became RGBA.</source>
        <translation>Sus píxeles indexados o grises pasaron a RGBA.</translation>
    </message>
    <message>
        <source>Its pixels were not square, and now are.</source>
        <translation>Sus píxeles no eran cuadrados y ahora lo son.</translation>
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
        <source>Its slices were left out.</source>
        <translation>Se omitieron sus sectores.</translation>
    </message>
    <message>
        <source>Its colour profile was left out.</source>
        <translation>Se omitió su perfil de color.</translation>
    </message>
    <message>
        <source>Its tilemaps became ordinary pixels.</source>
        <translation>Sus mapas de teselas pasaron a ser píxeles normales.</translation>
    </message>
    <message>
        <source>Its reference layers became hidden layers.</source>
        <translation>Sus capas de referencia pasaron a ser capas ocultas.</translation>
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
        <source>Tiles that are kept in another file were left out.</source>
        <translation>Se omitieron las teselas guardadas en otro archivo.</translation>
    </message>
    <message>
        <source>Its user data was left out.</source>
        <translation>Se omitieron sus datos de usuario.</translation>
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
        <source>%1 has no tags.</source>
        <translation>%1 no tiene etiquetas.</translation>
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
        <source>It is an Adobe swatch file, which Octant does not read.</source>
        <translation>Es un archivo de muestras de Adobe, que Octant no lee.</translation>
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
        <source>No column holds whole pixels. Add the rounded x and y.</source>
        <translation>Ninguna columna tiene píxeles enteros. Añade x e y redondeados.</translation>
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
        <source>Line %1, “%2”, has no pixel with a whole x and y.</source>
        <translation>La línea %1, «%2», no tiene un píxel con x e y enteros.</translation>
    </message>
    <message>
        <source>Line %1, “%2”, has a decision value that is not a number.</source>
        <translation>La línea %1, «%2», tiene un valor de decisión que no es un número.</translation>
    </message>
    <message>
        <source>Line %1, “%2”, does not read as a row of the table.</source>
        <translation>La línea %1, «%2», no se entiende como fila de la tabla.</translation>
    </message>
    <message>
        <source>No table was found. Give one pixel a row, as (x, y) or in x and y columns.</source>
        <translation>No se encontró ninguna tabla. Pon un píxel por fila, como (x, y) o en columnas x e y.</translation>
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
        <source>Only the pixels and one column of decision values were checked.</source>
        <translation>Solo se revisaron los píxeles y una columna de valores de decisión.</translation>
    </message>
    <message>
        <source>Only the pixels were checked, not the other values.</source>
        <translation>Solo se revisaron los píxeles, no los demás valores.</translation>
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
        <source>Not %1: each step goes one along the longer axis, so the next pixel is %2 or %3.</source>
        <translation>No es %1: cada paso avanza uno por el eje más largo, así que el siguiente píxel es %2 o %3.</translation>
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
        <source>region 2 begins with p = f(x + ½, y − 1) = %1</source>
        <translation>la región 2 empieza con p = f(x + ½, y − 1) = %1</translation>
    </message>
    <message>
        <source>next %1 = %2 %3 = %4</source>
        <translation>siguiente %1 = %2 %3 = %4</translation>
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
        <source>radius %1</source>
        <translation>radio %1</translation>
    </message>
    <message>
        <source>%1, %2°, runs %3</source>
        <translation>%1, %2°, tramos %3</translation>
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
        <source>Shift snaps to even runs. Ctrl draws from the centre. Space moves it.</source>
        <translation>Mayús ajusta a tramos iguales. Ctrl dibuja desde el centro. Espacio la mueve.</translation>
    </message>
    <message>
        <source>Drag from end to end, then click two control points.</source>
        <translation>Arrastra de extremo a extremo y pulsa dos puntos de control.</translation>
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
        <source>Ctrl leaves a copy. Shift keeps to one axis. Arrow keys nudge.</source>
        <translation>Ctrl deja una copia. Mayús limita a un eje. Las flechas desplazan.</translation>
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
        <source>&amp;Edit Palette Entry…</source>
        <translation>&amp;Editar entrada de la paleta…</translation>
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
        <source>Link Cel to Previous</source>
        <translation>Enlazar celda con la anterior</translation>
    </message>
    <message>
        <source>&amp;Unlink Cel</source>
        <translation>&amp;Desenlazar celda</translation>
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
        <source>The file may hold things that Octant does not keep.</source>
        <translation>El archivo puede contener cosas que Octant no conserva.</translation>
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
        <source>Choose an octant, or press New Exercise. Then find the line’s pixels one by one.</source>
        <translation>Elige un octante o pulsa Nuevo ejercicio. Luego encuentra los píxeles de la línea uno a uno.</translation>
    </message>
    <message>
        <source>%1. Click the pixel that follows %2.</source>
        <translation>%1. Pulsa el píxel que sigue a %2.</translation>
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
        <source>Only the editor’s compare panel writes a solution as .%1. Here the formats are %2.</source>
        <translation>Solo el panel de comparación del editor escribe una solución como .%1. Aquí los formatos son %2.</translation>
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
        <source>The panel now follows that convention.</source>
        <translation>El panel sigue ahora esa convención.</translation>
    </message>
    <message>
        <source>“Lower” is the candidate that stays.</source>
        <translation>«Lower» es el candidato que se mantiene.</translation>
    </message>
    <message>
        <source>“Lower” is the candidate nearer the centre.</source>
        <translation>«Lower» es el candidato más cercano al centro.</translation>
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
        <source>Octant</source>
        <translation>Octante</translation>
    </message>
    <message>
        <source>Any octant</source>
        <translation>Cualquier octante</translation>
    </message>
    <message>
        <source>New Exercise</source>
        <translation>Nuevo ejercicio</translation>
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
</TS>
