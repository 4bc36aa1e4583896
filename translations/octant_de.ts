<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>AtlasPages</name>
    <message>
        <source>Sheet options</source>
        <translation>Optionen des Spritesheets</translation>
    </message>
    <message>
        <source>Layo&amp;ut</source>
        <translation>La&amp;yout</translation>
    </message>
    <message>
        <source>Typ&amp;e:</source>
        <translation>Art:</translation>
    </message>
    <message>
        <source>One row</source>
        <translation>Eine Zeile</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>Eine Spalte</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Packed</source>
        <translation>Gepackt</translation>
    </message>
    <message>
        <source>&amp;Columns:</source>
        <translation>S&amp;palten:</translation>
    </message>
    <message>
        <source>Automatic fills the width, or else gives each sprite or split part a row.</source>
        <translation>„Automatisch“ füllt die Breite oder gibt sonst jedem Sprite oder abgetrennten Teil eine Zeile.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Row &amp;count:</source>
        <translation>&amp;Zeilen:</translation>
    </message>
    <message>
        <source>Automatic fills the height, or else gives each sprite or split part a column.</source>
        <translation>„Automatisch“ füllt die Höhe oder gibt sonst jedem Sprite oder abgetrennten Teil eine Spalte.</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>&amp;Breite:</translation>
    </message>
    <message>
        <source>A fixed width for the sheet</source>
        <translation>Eine feste Breite für das Spritesheet</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Hei&amp;ght:</source>
        <translation>&amp;Höhe:</translation>
    </message>
    <message>
        <source>A fixed height for the sheet</source>
        <translation>Eine feste Höhe für das Spritesheet</translation>
    </message>
    <message>
        <source>Power-of-two si&amp;ze</source>
        <translation>Z&amp;weierpotenz als Größe</translation>
    </message>
    <message>
        <source>Rounds each automatic side up to 64, 128, 256 and so on</source>
        <translation>Rundet jede automatische Seite auf 64, 128, 256 usw. auf</translation>
    </message>
    <message>
        <source>Border paddi&amp;ng:</source>
        <translation>A&amp;ußenabstand:</translation>
    </message>
    <message>
        <source>Space around the sheet</source>
        <translation>Platz rund um das Spritesheet</translation>
    </message>
    <message>
        <source>Shape padding:</source>
        <translation>Zwischenraum:</translation>
    </message>
    <message>
        <source>Space between frames</source>
        <translation>Platz zwischen den Frames</translation>
    </message>
    <message>
        <source>Fra&amp;mes</source>
        <translation>Fra&amp;mes</translation>
    </message>
    <message>
        <source>Trim:</source>
        <translation>Ränder entfernen:</translation>
    </message>
    <message>
        <source>Cuts off the empty space around the pixels. The data tells where each frame was.</source>
        <translation>Schneidet den leeren Platz um die Pixel ab. Die Daten geben an, wo jeder Frame lag.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>The sprite as a whole</source>
        <translation>Am ganzen Sprite</translation>
    </message>
    <message>
        <source>Each frame</source>
        <translation>An jedem Frame</translation>
    </message>
    <message>
        <source>Each frame, by the grid</source>
        <translation>An jedem Frame, nach Raster</translation>
    </message>
    <message>
        <source>I&amp;nner padding:</source>
        <translation>Innena&amp;bstand:</translation>
    </message>
    <message>
        <source>Space around each frame’s pixels that counts as part of the frame</source>
        <translation>Platz um die Pixel jedes Frames, der zum Frame zählt</translation>
    </message>
    <message>
        <source>E&amp;xtrude edges</source>
        <translation>&amp;Kanten erweitern</translation>
    </message>
    <message>
        <source>Repeats each frame’s edge by one pixel, so that its neighbours do not bleed in</source>
        <translation>Wiederholt die Kante jedes Frames um ein Pixel, damit seine Nachbarn nicht hineinlaufen</translation>
    </message>
    <message>
        <source>Mer&amp;ge duplicates</source>
        <translation>Duplikate &amp;vereinen</translation>
    </message>
    <message>
        <source>Frames that look the same share one place</source>
        <translation>Gleich aussehende Frames teilen sich einen Platz</translation>
    </message>
    <message>
        <source>S&amp;kip empty frames</source>
        <translation>Leere Frames &amp;weglassen</translation>
    </message>
    <message>
        <source>Leaves them out of the sheet and its data</source>
        <translation>Lässt sie im Spritesheet und in seinen Daten weg</translation>
    </message>
    <message>
        <source>S&amp;prites</source>
        <translation>Spr&amp;ites</translation>
    </message>
    <message>
        <source>Also o&amp;n this sheet:</source>
        <translation>A&amp;uch auf diesem Spritesheet:</translation>
    </message>
    <message>
        <source>Other sprites on this sheet</source>
        <translation>Weitere Sprites auf diesem Spritesheet</translation>
    </message>
    <message>
        <source>Open a sprite to list it here. All its frames and visible layers are added.</source>
        <translation>Öffne ein Sprite, damit es hier erscheint. Alle seine Frames und sichtbaren Ebenen kommen hinzu.</translation>
    </message>
    <message>
        <source>&amp;Data</source>
        <translation>&amp;Daten</translation>
    </message>
    <message>
        <source>&amp;JSON:</source>
        <translation>&amp;JSON:</translation>
    </message>
    <message>
        <source>A .json file beside the picture</source>
        <translation>Eine .json-Datei neben dem Bild</translation>
    </message>
    <message>
        <source>Frames as an array</source>
        <translation>Frames als Liste</translation>
    </message>
    <message>
        <source>Frames by name</source>
        <translation>Frames nach Namen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Frame &amp;names:</source>
        <translation>Frame-Namen:</translation>
    </message>
    <message>
        <source>A template, such as {title}-{tag}-{tagframe001}</source>
        <translation>Eine Vorlage, etwa {title}-{tag}-{tagframe001}</translation>
    </message>
    <message>
        <source>Ta&amp;g names:</source>
        <translation>Tag-Namen:</translation>
    </message>
    <message>
        <source>A template, such as {title}-{tag}</source>
        <translation>Eine Vorlage, etwa {title}-{tag}</translation>
    </message>
    <message>
        <source>Names can have {title}, {layer}, {group}, {tag}, {slice}, {frame}, {tagframe} and {index}.</source>
        <translation>Namen können {title}, {layer}, {group}, {tag}, {slice}, {frame}, {tagframe} und {index} enthalten.</translation>
    </message>
    <message>
        <source>Set Up for Phas&amp;er</source>
        <translation>Für &amp;Phaser einrichten</translation>
    </message>
    <message>
        <source>Lists frames by name and names them by number, as Phaser’s animations need</source>
        <translation>Führt Frames nach Namen auf und benennt sie mit Nummern, wie es Phasers Animationen brauchen</translation>
    </message>
    <message>
        <source>&amp;Write Godot SpriteFrames</source>
        <translation>Godot-SpriteFrames s&amp;chreiben</translation>
    </message>
    <message>
        <source>A .tres file beside the picture, with an animation for each tag</source>
        <translation>Eine .tres-Datei neben dem Bild, mit einer Animation je Tag</translation>
    </message>
</context>
<context>
    <name>CheckPage</name>
    <message>
        <source>Your table</source>
        <translation>Deine Tabelle</translation>
    </message>
    <message>
        <source>Paste your table here: (x, y) pairs, or columns such as k, p, x, y.</source>
        <translation>Tabelle hier einfügen: (x, y)-Paare oder Spalten wie k, p, x, y.</translation>
    </message>
    <message>
        <source>Open File…</source>
        <translation>Datei öffnen…</translation>
    </message>
    <message>
        <source>Check My Answer</source>
        <translation>Lösung prüfen</translation>
    </message>
    <message>
        <source>Show solution</source>
        <translation>Lösung zeigen</translation>
    </message>
</context>
<context>
    <name>ColourModeDialog</name>
    <message>
        <source>Colour Mode</source>
        <translation>Farbmodus</translation>
    </message>
    <message>
        <source>&amp;Mode:</source>
        <translation>&amp;Modus:</translation>
    </message>
    <message>
        <source>&amp;Palette:</source>
        <translation>&amp;Palette:</translation>
    </message>
    <message>
        <source>Made of the sprite’s colours</source>
        <translation>Aus den Farben des Sprites</translation>
    </message>
    <message>
        <source>As it is now</source>
        <translation>Wie sie jetzt ist</translation>
    </message>
    <message>
        <source>&amp;Dithering:</source>
        <translation>&amp;Rasterung:</translation>
    </message>
    <message>
        <source>No dithering</source>
        <translation>Keine Rasterung</translation>
    </message>
    <message>
        <source>Ordered pattern</source>
        <translation>Geordnetes Muster</translation>
    </message>
    <message>
        <source>Error diffusion</source>
        <translation>Fehlerdiffusion</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
</context>
<context>
    <name>ColourPanel</name>
    <message>
        <source>Palette</source>
        <translation>Palette</translation>
    </message>
    <message>
        <source>Palette commands</source>
        <translation>Palettenbefehle</translation>
    </message>
    <message>
        <source>Saturation and value</source>
        <translation>Sättigung und Hellwert</translation>
    </message>
    <message>
        <source>Hue</source>
        <translation>Farbton</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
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
        <translation>Sättigung</translation>
    </message>
    <message>
        <source>V </source>
        <translation>V </translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Hellwert</translation>
    </message>
    <message>
        <source>Colour in hexadecimal</source>
        <translation>Farbe, hexadezimal</translation>
    </message>
    <message>
        <source>#rrggbb, #rrggbbaa or a colour name</source>
        <translation>#rrggbb, #rrggbbaa oder ein Farbname</translation>
    </message>
    <message>
        <source>A </source>
        <translation>A </translation>
    </message>
    <message>
        <source>Primary colour (left button)</source>
        <translation>Hauptfarbe (linke Taste)</translation>
    </message>
    <message>
        <source>Secondary colour (right button)</source>
        <translation>Zweitfarbe (rechte Taste)</translation>
    </message>
</context>
<context>
    <name>CommandsDialog</name>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
</context>
<context>
    <name>ComparePanel</name>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>y up, as in textbooks</source>
        <translation>y nach oben, wie im Lehrbuch</translation>
    </message>
    <message>
        <source>Mark the differing pixels on the canvas</source>
        <translation>Abweichende Pixel auf der Leinwand markieren</translation>
    </message>
    <message>
        <source>Export the solution</source>
        <translation>Lösung exportieren</translation>
    </message>
    <message>
        <source>Exact and clean</source>
        <translation>Exakt und sauber</translation>
    </message>
    <message>
        <source>Show the last curve&apos;s exact and clean pixels in place of the lesson</source>
        <translation>Statt der Lektion die exakten und sauberen Pixel der letzten Kurve zeigen</translation>
    </message>
</context>
<context>
    <name>ErrorPage</name>
    <message>
        <source>Chart of the error along the line</source>
        <translation>Diagramm des Fehlers entlang der Linie</translation>
    </message>
    <message>
        <source>Time Both</source>
        <translation>Zeit messen</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Format:</translation>
    </message>
    <message>
        <source>&amp;Arrange:</source>
        <translation>&amp;Anordnung:</translation>
    </message>
    <message>
        <source>One file</source>
        <translation>Eine Datei</translation>
    </message>
    <message>
        <source>A numbered file for each frame</source>
        <translation>Eine nummerierte Datei je Frame</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>F&amp;rames:</source>
        <translation>F&amp;rames:</translation>
    </message>
    <message>
        <source>&amp;Layers:</source>
        <translation>&amp;Ebenen:</translation>
    </message>
    <message>
        <source>&amp;Scale:</source>
        <translation>&amp;Skalierung:</translation>
    </message>
    <message>
        <source>&amp;Background:</source>
        <translation>Hinter&amp;grund:</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Weiß</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Schwarz</translation>
    </message>
    <message>
        <source>Primary colour</source>
        <translation>Hauptfarbe</translation>
    </message>
    <message>
        <source>Secondary colour</source>
        <translation>Zweitfarbe</translation>
    </message>
    <message>
        <source>Selection &amp;only</source>
        <translation>&amp;Nur die Auswahl</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>S&amp;hapes as paths</source>
        <translation>F&amp;ormen als Pfade</translation>
    </message>
    <message>
        <source>Sprite sheet</source>
        <translation>Spritesheet</translation>
    </message>
    <message>
        <source>Split by:</source>
        <translation>Trennen nach:</translation>
    </message>
    <message>
        <source>La&amp;yer</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Each visible layer gets its own file, or its own frames on a sheet</source>
        <translation>Jede sichtbare Ebene bekommt eine eigene Datei oder eigene Frames im Spritesheet</translation>
    </message>
    <message>
        <source>Split by layer</source>
        <translation>Nach Ebene trennen</translation>
    </message>
    <message>
        <source>&amp;Tag</source>
        <translation>&amp;Tag</translation>
    </message>
    <message>
        <source>Each tag gets its own file, or its own frames on a sheet</source>
        <translation>Jedes Tag bekommt eine eigene Datei oder eigene Frames im Spritesheet</translation>
    </message>
    <message>
        <source>Split by tag</source>
        <translation>Nach Tag trennen</translation>
    </message>
    <message>
        <source>Sl&amp;ice</source>
        <translation>S&amp;lice</translation>
    </message>
    <message>
        <source>Each slice gets its own file, or its own frames on a sheet</source>
        <translation>Jedes Slice bekommt eine eigene Datei oder eigene Frames im Spritesheet</translation>
    </message>
    <message>
        <source>Split by slice</source>
        <translation>Nach Slice trennen</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>Tool Options</source>
        <translation>Werkzeugoptionen</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Layers and Frames</source>
        <translation>Ebenen und Frames</translation>
    </message>
    <message>
        <source>Tileset</source>
        <translation>Kachelsatz</translation>
    </message>
</context>
<context>
    <name>MethodEditor</name>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>vs</source>
        <translation>vs.</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>Verglichen mit</translation>
    </message>
    <message>
        <source>Conventions</source>
        <translation>Konventionen</translation>
    </message>
</context>
<context>
    <name>Octant</name>
    <message>
        <source>See “octant %1 --help”.</source>
        <translation>Siehe „octant %1 --help“.</translation>
    </message>
    <message>
        <source>--%1 must be a whole number of at least %2, not “%3”.</source>
        <translation>--%1 muss eine ganze Zahl ab %2 sein, nicht „%3“.</translation>
    </message>
    <message>
        <source>--%1 must be one of %2, not “%3”.</source>
        <translation>--%1 muss eines von %2 sein, nicht „%3“.</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1 MiB.</source>
        <translation>Die Datei überschreitet die Grenze von %1 MiB.</translation>
    </message>
    <message>
        <source>Name the file with the table: --answer FILE.</source>
        <translation>Gib die Datei mit der Tabelle an: --answer FILE.</translation>
    </message>
    <message>
        <source>The table to check, or - for standard input.</source>
        <translation>Die zu prüfende Tabelle, oder - für die Standardeingabe.</translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation>Aufruf:</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Optionen:</translation>
    </message>
    <message>
        <source>Open the editor.</source>
        <translation>Den Editor öffnen.</translation>
    </message>
    <message>
        <source>“octant COMMAND --help” lists a command’s options.</source>
        <translation>„octant COMMAND --help“ zeigt die Optionen eines Befehls.</translation>
    </message>
    <message>
        <source>“%1” is not a command, an option or a file. See “octant --help”.</source>
        <translation>„%1“ ist weder Befehl noch Option noch Datei. Siehe „octant --help“.</translation>
    </message>
    <message>
        <source>Cannot write to standard output: %1</source>
        <translation>Schreiben auf die Standardausgabe nicht möglich: %1</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht.</translation>
    </message>
    <message>
        <source>Several are named “%1”. The first is used.</source>
        <translation>Mehrere heißen „%1“. Der erste Eintrag wird verwendet.</translation>
    </message>
    <message>
        <source>--%1 “%2” is not in the sprite, which has: %3</source>
        <translation>--%1 „%2“ gibt es im Sprite nicht. Vorhanden: %3</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>--%1 goes with --sheet.</source>
        <translation>--%1 gehört zu --sheet.</translation>
    </message>
    <message>
        <source>Give --%1 or --%2, not both.</source>
        <translation>Gib --%1 oder --%2 an, nicht beides.</translation>
    </message>
    <message>
        <source>“%1” is not a colour. Write #rrggbb, #rrggbbaa or a name such as teal.</source>
        <translation>„%1“ ist keine Farbe. Schreibe #rrggbb, #rrggbbaa oder einen Namen wie teal.</translation>
    </message>
    <message>
        <source>Expected two files, IN and OUT.</source>
        <translation>Erwartet werden zwei Dateien, IN und OUT.</translation>
    </message>
    <message>
        <source>Convert a picture. The extension of OUT picks the format.</source>
        <translation>Ein Bild umwandeln. Die Endung von OUT bestimmt das Format.</translation>
    </message>
    <message>
        <source>Make each pixel N by N.</source>
        <translation>Jedes Pixel auf N mal N vergrößern.</translation>
    </message>
    <message>
        <source>Only this frame, counted from 0.</source>
        <translation>Nur diesen Frame, ab 0 gezählt.</translation>
    </message>
    <message>
        <source>Only the frames of this tag.</source>
        <translation>Nur die Frames dieses Tags.</translation>
    </message>
    <message>
        <source>Only this layer or group.</source>
        <translation>Nur diese Ebene oder Gruppe.</translation>
    </message>
    <message>
        <source>Put this colour behind the picture.</source>
        <translation>Diese Farbe hinter das Bild legen.</translation>
    </message>
    <message>
        <source>Write a numbered file for each frame.</source>
        <translation>Für jeden Frame eine nummerierte Datei schreiben.</translation>
    </message>
    <message>
        <source>Lay the frames out on one picture.</source>
        <translation>Die Frames auf einem Bild anordnen.</translation>
    </message>
    <message>
        <source>The sheet’s columns. The default is one row.</source>
        <translation>Die Spalten des Spritesheets. Vorgabe ist eine Zeile.</translation>
    </message>
    <message>
        <source>Pixels between the sheet’s frames.</source>
        <translation>Pixel zwischen den Frames des Spritesheets.</translation>
    </message>
    <message>
        <source>Describe the sheet in JSON, as Aseprite does.</source>
        <translation>Das Spritesheet wie Aseprite in JSON beschreiben.</translation>
    </message>
    <message>
        <source>In that JSON, key the frames by name instead of listing them.</source>
        <translation>In diesem JSON die Frames nach Namen ablegen statt als Liste.</translation>
    </message>
    <message>
        <source>A circle takes midpoint or bresenham.</source>
        <translation>Ein Kreis erlaubt midpoint oder bresenham.</translation>
    </message>
    <message>
        <source>How to set the result. The default is table, or what the extension of --output names.</source>
        <translation>Die Form der Ausgabe. Vorgabe ist table oder was die Endung von --output nennt.</translation>
    </message>
    <message>
        <source>Write to this file instead of standard output.</source>
        <translation>In diese Datei statt auf die Standardausgabe schreiben.</translation>
    </message>
    <message>
        <source>--%1 has no effect on this algorithm.</source>
        <translation>--%1 hat bei diesem Algorithmus keine Wirkung.</translation>
    </message>
    <message>
        <source>Convert a palette, or take one from a picture.</source>
        <translation>Eine Palette umwandeln oder einem Bild entnehmen.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>Multiplizieren</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Negativ multiplizieren</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Überlagern</translation>
    </message>
    <message>
        <source>Darken</source>
        <translation>Abdunkeln</translation>
    </message>
    <message>
        <source>Lighten</source>
        <translation>Aufhellen</translation>
    </message>
    <message>
        <source>Colour dodge</source>
        <translation>Farbig abwedeln</translation>
    </message>
    <message>
        <source>Colour burn</source>
        <translation>Farbig nachbelichten</translation>
    </message>
    <message>
        <source>Hard light</source>
        <translation>Hartes Licht</translation>
    </message>
    <message>
        <source>Soft light</source>
        <translation>Weiches Licht</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Exclusion</source>
        <translation>Ausschluss</translation>
    </message>
    <message>
        <source>Hue</source>
        <translation>Farbton</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>Sättigung</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Luminosity</source>
        <translation>Luminanz</translation>
    </message>
    <message>
        <source>Addition</source>
        <translation>Addition</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>Abziehen</translation>
    </message>
    <message>
        <source>Divide</source>
        <translation>Dividieren</translation>
    </message>
    <message>
        <source>A sprite needs at least one frame.</source>
        <translation>Ein Sprite braucht mindestens einen Frame.</translation>
    </message>
    <message>
        <source>The first frame has none before it to link to.</source>
        <translation>Vor dem ersten Frame gibt es keinen zum Verknüpfen.</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>Ebene %1</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Gruppe %1</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 Kopie</translation>
    </message>
    <message>
        <source>A sprite needs at least one layer.</source>
        <translation>Ein Sprite braucht mindestens eine Ebene.</translation>
    </message>
    <message>
        <source>There is no layer just below to merge into.</source>
        <translation>Direkt darunter liegt keine Ebene zum Vereinen.</translation>
    </message>
    <message>
        <source>A picture of %1 has no pixels.</source>
        <translation>Ein Bild von %1 hat keine Pixel.</translation>
    </message>
    <message>
        <source>A picture of %1 is past the limit of 16,384 pixels a side.</source>
        <translation>Ein Bild von %1 überschreitet die Grenze von 16.384 Pixeln je Seite.</translation>
    </message>
    <message>
        <source>A picture of %1 is past the limit of 64 Mi (67,108,864) pixels.</source>
        <translation>Ein Bild von %1 überschreitet die Grenze von 64 Mi (67.108.864) Pixeln.</translation>
    </message>
    <message>
        <source>Its pixels would take more than the limit of 2 GiB.</source>
        <translation>Die Pixel würden die Grenze von 2 GiB überschreiten.</translation>
    </message>
    <message>
        <source>That is past the limit of 1,000 layers.</source>
        <translation>Das überschreitet die Grenze von 1.000 Ebenen.</translation>
    </message>
    <message>
        <source>That is past the limit of 32 groups inside each other.</source>
        <translation>Das überschreitet die Grenze von 32 verschachtelten Gruppen.</translation>
    </message>
    <message>
        <source>That is past the limit of 10,000 frames.</source>
        <translation>Das überschreitet die Grenze von 10.000 Frames.</translation>
    </message>
    <message>
        <source>That is past the limit of 65,536 colours in a palette.</source>
        <translation>Das überschreitet die Grenze von 65.536 Farben in einer Palette.</translation>
    </message>
    <message>
        <source>Four greens</source>
        <translation>Vier Grüntöne</translation>
    </message>
    <message>
        <source>Sixteen greys</source>
        <translation>Sechzehn Grautöne</translation>
    </message>
    <message>
        <source>That is too far from the canvas.</source>
        <translation>Das ist zu weit von der Leinwand entfernt.</translation>
    </message>
    <message>
        <source>The sprite is empty, so there is nothing to trim to.</source>
        <translation>Das Sprite ist leer, es gibt also nichts zuzuschneiden.</translation>
    </message>
    <message>
        <source>Only a sprite of one frame can be cut into frames.</source>
        <translation>Nur ein Sprite mit einem Frame lässt sich in Frames zerlegen.</translation>
    </message>
    <message>
        <source>A frame of that size does not fit into the sprite.</source>
        <translation>Ein Frame dieser Größe passt nicht in das Sprite.</translation>
    </message>
    <message>
        <source>The palette has no colours.</source>
        <translation>Die Palette hat keine Farben.</translation>
    </message>
    <message>
        <source>“%1” is a group. Choose a layer inside it to draw on.</source>
        <translation>„%1“ ist eine Gruppe. Wähle zum Zeichnen eine Ebene darin.</translation>
    </message>
    <message>
        <source>“%1” is hidden. Show it to draw on it.</source>
        <translation>„%1“ ist ausgeblendet. Blende die Ebene zum Zeichnen ein.</translation>
    </message>
    <message>
        <source>“%1” is locked. Unlock it to draw on it.</source>
        <translation>„%1“ ist gesperrt. Entsperre die Ebene zum Zeichnen.</translation>
    </message>
    <message>
        <source>compressed pixels</source>
        <translation>komprimierte Pixel</translation>
    </message>
    <message>
        <source>a cel is too short</source>
        <translation>eine Zelle ist zu kurz</translation>
    </message>
    <message>
        <source>its header</source>
        <translation>ihr Dateikopf</translation>
    </message>
    <message>
        <source>frame %1</source>
        <translation>Frame %1</translation>
    </message>
    <message>
        <source>Its palette changes between frames. The first was kept.</source>
        <translation>Die Palette wechselt zwischen den Frames. Die erste wurde behalten.</translation>
    </message>
    <message>
        <source>Its tilemaps became ordinary pixels.</source>
        <translation>Die Kachelkarten wurden zu gewöhnlichen Pixeln.</translation>
    </message>
    <message>
        <source>a layer is in no group</source>
        <translation>eine Ebene liegt in keiner Gruppe</translation>
    </message>
    <message>
        <source>a cel of frame %1</source>
        <translation>eine Zelle von Frame %1</translation>
    </message>
    <message>
        <source>Pixels very far from the canvas were left out.</source>
        <translation>Pixel weit außerhalb der Leinwand wurden weggelassen.</translation>
    </message>
    <message>
        <source>Durations were cut to 65,535 ms.</source>
        <translation>Die Dauern wurden auf 65.535 ms gekürzt.</translation>
    </message>
    <message>
        <source>Aseprite will blend every group as one picture, which may change how their modes look.</source>
        <translation>Aseprite mischt jede Gruppe als ein Bild, was die Wirkung ihrer Modi ändern kann.</translation>
    </message>
    <message>
        <source>GIF has no translucency: pixels under half opacity became transparent, and the rest opaque.</source>
        <translation>GIF kennt keine Halbtransparenz: Pixel unter halber Deckkraft wurden transparent, die übrigen deckend.</translation>
    </message>
    <message>
        <source>GIF has 256 colours a frame, so the nearest were used.</source>
        <translation>GIF hat 256 Farben je Frame, daher wurden die ähnlichsten verwendet.</translation>
    </message>
    <message>
        <source>GIF counts in hundredths of a second, from two up, so durations were rounded.</source>
        <translation>GIF zählt in Hundertstelsekunden ab zwei, daher wurden die Dauern gerundet.</translation>
    </message>
    <message>
        <source>Only the largest of its pictures was read.</source>
        <translation>Nur das größte der Bilder wurde gelesen.</translation>
    </message>
    <message>
        <source>%1 holds at most %2 pixels a side.</source>
        <translation>%1 fasst höchstens %2 Pixel je Seite.</translation>
    </message>
    <message>
        <source>“%1” is missing or wrong</source>
        <translation>„%1“ fehlt oder ist falsch</translation>
    </message>
    <message>
        <source>It is in version %1 of the format, and this Octant reads up to version %2. Use a newer Octant.</source>
        <translation>Die Datei hat Formatversion %1, und dieses Octant liest bis Version %2. Verwende ein neueres Octant.</translation>
    </message>
    <message>
        <source>It is a ZIP archive, but not an Octant sprite.</source>
        <translation>Das ist ein ZIP-Archiv, aber kein Octant-Sprite.</translation>
    </message>
    <message>
        <source>Its colours were reduced to 8 bits a channel.</source>
        <translation>Die Farben wurden auf 8 Bit je Kanal verringert.</translation>
    </message>
    <message>
        <source>Only the first of its pictures was read.</source>
        <translation>Nur das erste der Bilder wurde gelesen.</translation>
    </message>
    <message>
        <source>Qt’s image plugin for %1 is not installed.</source>
        <translation>Das Qt-Bildmodul für %1 ist nicht installiert.</translation>
    </message>
    <message>
        <source>It is cut off or damaged (%1).</source>
        <translation>Die Datei ist abgeschnitten oder beschädigt (%1).</translation>
    </message>
    <message>
        <source>Its translucent colours may be slightly off.</source>
        <translation>Halbtransparente Farben können leicht abweichen.</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Hintergrund</translation>
    </message>
    <message>
        <source>The sheet and its data need a file each.</source>
        <translation>Das Spritesheet und seine Daten brauchen je eine Datei.</translation>
    </message>
    <message>
        <source>There is no frame %1. The frames are 0 to %2.</source>
        <translation>Es gibt keinen Frame %1. Die Frames sind 0 bis %2.</translation>
    </message>
    <message>
        <source>A sheet or a sequence needs a flat format, such as PNG.</source>
        <translation>Ein Spritesheet oder eine Folge braucht ein flaches Format wie PNG.</translation>
    </message>
    <message>
        <source>%1 has no layers, so the visible ones are merged.</source>
        <translation>%1 hat keine Ebenen, daher werden die sichtbaren vereint.</translation>
    </message>
    <message>
        <source>The only layer is hidden, so the picture is empty.</source>
        <translation>Die einzige Ebene ist ausgeblendet, das Bild ist also leer.</translation>
    </message>
    <message numerus="yes">
        <source>%1 holds one picture, so only the first of %n frame(s) is kept.</source>
        <translation>
            <numerusform>%1 fasst ein Bild, daher bleibt nur der erste von %n Frame.</numerusform>
            <numerusform>%1 fasst ein Bild, daher bleibt nur der erste von %n Frames.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has no transparency, so the background is white.</source>
        <translation>%1 hat keine Transparenz, daher ist der Hintergrund weiß.</translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2</source>
        <translation>„%1“ kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2</source>
        <translation>„%1“ kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Das ist ein Ordner.</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>Der Ordner existiert nicht.</translation>
    </message>
    <message>
        <source>It is not an ordinary file.</source>
        <translation>Das ist keine gewöhnliche Datei.</translation>
    </message>
    <message>
        <source>Its name must end in one of %1.</source>
        <translation>Der Name muss auf eines von %1 enden.</translation>
    </message>
    <message>
        <source>It is cut off before its end.</source>
        <translation>Die Datei ist vor ihrem Ende abgeschnitten.</translation>
    </message>
    <message>
        <source>It is damaged (%1).</source>
        <translation>Die Datei ist beschädigt (%1).</translation>
    </message>
    <message>
        <source>It was cancelled.</source>
        <translation>Es wurde abgebrochen.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>It is an Adobe swatch file, not a sprite. It shares the extension .ase with Aseprite.</source>
        <translation>Das ist eine Adobe-Farbfelddatei, kein Sprite. Sie teilt die Endung .ase mit Aseprite.</translation>
    </message>
    <message>
        <source>It is not a picture in a format that Octant knows.</source>
        <translation>Das ist kein Bild in einem Format, das Octant kennt.</translation>
    </message>
    <message>
        <source>An Adobe colour table has 768 or 772 bytes, and this has %1.</source>
        <translation>Eine Adobe-Farbtabelle hat 768 oder 772 Byte, diese hat %1.</translation>
    </message>
    <message>
        <source>It has no colours.</source>
        <translation>Die Datei enthält keine Farben.</translation>
    </message>
    <message>
        <source>That format holds %1 colours, and the palette has %2.</source>
        <translation>Dieses Format fasst %1 Farben, und die Palette hat %2.</translation>
    </message>
    <message>
        <source>That format has no alpha, so every colour is opaque.</source>
        <translation>Dieses Format hat kein Alpha, daher sind alle Farben deckend.</translation>
    </message>
    <message>
        <source>Line %1, “%2”, is not a colour.</source>
        <translation>Zeile %1, „%2“, ist keine Farbe.</translation>
    </message>
    <message>
        <source>Its third line should give the number of colours.</source>
        <translation>Die dritte Zeile sollte die Zahl der Farben nennen.</translation>
    </message>
    <message>
        <source>It is cut off: it promises %1 colours and has %2.</source>
        <translation>Die Datei ist abgeschnitten: Sie kündigt %1 Farben an und hat %2.</translation>
    </message>
    <message>
        <source>It is ambiguous: eight digits may be aarrggbb or rrggbbaa. Name it .txt for the first, or .hex for the second.</source>
        <translation>Mehrdeutig: Acht Ziffern können aarrggbb oder rrggbbaa sein. Nenne die Datei .txt für das erste oder .hex für das zweite.</translation>
    </message>
    <message>
        <source>It is not a palette in a format that Octant knows.</source>
        <translation>Das ist keine Palette in einem Format, das Octant kennt.</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>Der Ordner lässt sich nicht anlegen.</translation>
    </message>
    <message>
        <source>The table is ambiguous: x could be column %1 or column %2. Add a heading row, such as “k p x y”.</source>
        <translation>Die Tabelle ist mehrdeutig: x könnte Spalte %1 oder Spalte %2 sein. Ergänze eine Kopfzeile wie „k p x y“.</translation>
    </message>
    <message>
        <source>The table has a column for only one of x and y.</source>
        <translation>Die Tabelle hat nur für eines von x und y eine Spalte.</translation>
    </message>
    <message>
        <source>A row is missing before it.</source>
        <translation>Davor fehlt eine Zeile.</translation>
    </message>
    <message>
        <source>It repeats the row before.</source>
        <translation>Sie wiederholt die vorige Zeile.</translation>
    </message>
    <message>
        <source>Either pixel is right at a tie, but every tie of a line must go the same way.</source>
        <translation>Bei Gleichstand sind beide Pixel richtig, aber jeder Gleichstand einer Linie muss gleich entschieden werden.</translation>
    </message>
    <message>
        <source>%1 is one too many: the figure ends before %2.</source>
        <translation>%1 ist eine zu viel: Die Figur endet vor %2.</translation>
    </message>
    <message>
        <source>%1 is wrong: it has %2 where %3 belongs.</source>
        <translation>%1 ist falsch: Dort steht %2 statt %3.</translation>
    </message>
    <message>
        <source>%1 is wrong: it has the value %2 where %3 belongs.</source>
        <translation>%1 ist falsch: Dort steht der Wert %2 statt %3.</translation>
    </message>
    <message>
        <source>By %1: %2</source>
        <translation>Nach %1: %2</translation>
    </message>
    <message>
        <source>Right so far, by %1.</source>
        <translation>Bis hierher richtig, nach %1.</translation>
    </message>
    <message>
        <source>Right, by %1.</source>
        <translation>Richtig, nach %1.</translation>
    </message>
    <message numerus="yes">
        <source>The table stops %n pixel(s) early.</source>
        <translation>
            <numerusform>Die Tabelle endet %n Pixel zu früh.</numerusform>
            <numerusform>Die Tabelle endet %n Pixel zu früh.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is listed from the far end.</source>
        <translation>Sie ist vom anderen Ende her aufgelistet.</translation>
    </message>
    <message>
        <source>Its pixels are counted from the centre.</source>
        <translation>Ihre Pixel sind vom Mittelpunkt aus gezählt.</translation>
    </message>
    <message>
        <source>It takes the second point as the first.</source>
        <translation>Sie nimmt den zweiten Punkt als ersten.</translation>
    </message>
    <message numerus="yes">
        <source>Identical: %1 and %2 choose the same %n pixel(s).</source>
        <translation>
            <numerusform>Identisch: %1 und %2 wählen dasselbe %n Pixel.</numerusform>
            <numerusform>Identisch: %1 und %2 wählen dieselben %n Pixel.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of %1 pixels differ(s) by a tie: the line passes exactly halfway, so both are right.</source>
        <translation>
            <numerusform>%n von %1 Pixeln weicht durch Gleichstand ab: Die Linie verläuft genau mittig, beide sind richtig.</numerusform>
            <numerusform>%n von %1 Pixeln weichen durch Gleichstand ab: Die Linie verläuft genau mittig, beide sind richtig.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of %1 pixels differ(s) by drift: rounding put DDA on a farther pixel.</source>
        <translation>
            <numerusform>%n von %1 Pixeln weicht durch Drift ab: Rundung hat DDA auf ein entfernteres Pixel gesetzt.</numerusform>
            <numerusform>%n von %1 Pixeln weichen durch Drift ab: Rundung hat DDA auf ein entfernteres Pixel gesetzt.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2 pixels differ: %3 by a tie, where both are right, and %4 by drift, where rounding put DDA on a farther pixel.</source>
        <translation>%1 von %2 Pixeln weichen ab: %3 durch Gleichstand, wo beide richtig sind, und %4 durch Drift, wo Rundung DDA auf ein entfernteres Pixel gesetzt hat.</translation>
    </message>
    <message>
        <source>The classic line</source>
        <translation>Die klassische Linie</translation>
    </message>
    <message>
        <source>A steep line</source>
        <translation>Eine steile Linie</translation>
    </message>
    <message>
        <source>A falling line below zero</source>
        <translation>Eine fallende Linie unter null</translation>
    </message>
    <message>
        <source>A tie</source>
        <translation>Ein Gleichstand</translation>
    </message>
    <message>
        <source>A line on which DDA drifts</source>
        <translation>Eine Linie, auf der DDA driftet</translation>
    </message>
    <message>
        <source>The classic circle</source>
        <translation>Der klassische Kreis</translation>
    </message>
    <message>
        <source>The classic ellipse</source>
        <translation>Die klassische Ellipse</translation>
    </message>
    <message>
        <source>An ellipse that loses its tip</source>
        <translation>Eine Ellipse, die ihre Spitze verliert</translation>
    </message>
    <message>
        <source>Right: %1</source>
        <translation>Richtig: %1</translation>
    </message>
    <message>
        <source>Not %1: %2</source>
        <translation>Nicht %1: %2</translation>
    </message>
    <message>
        <source>slope</source>
        <translation>Steigung</translation>
    </message>
    <message>
        <source>octant</source>
        <translation>Oktant</translation>
    </message>
    <message>
        <source>x step</source>
        <translation>x-Schritt</translation>
    </message>
    <message>
        <source>y step</source>
        <translation>y-Schritt</translation>
    </message>
    <message>
        <source>fractional additions: %1, roundings: %2, divisions: 2</source>
        <translation>Bruchadditionen: %1, Rundungen: %2, Divisionen: 2</translation>
    </message>
    <message>
        <source>integer additions: %1, multiplications: %2, comparisons: %3</source>
        <translation>Ganzzahladditionen: %1, Multiplikationen: %2, Vergleiche: %3</translation>
    </message>
    <message>
        <source>integer additions: %1, comparisons: %2</source>
        <translation>Ganzzahladditionen: %1, Vergleiche: %2</translation>
    </message>
    <message>
        <source>start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>p₀ of region 1</source>
        <translation>p₀ von Bereich 1</translation>
    </message>
    <message>
        <source>p₀ of region 2</source>
        <translation>p₀ von Bereich 2</translation>
    </message>
    <message>
        <source>at most %1 px from the line, %2 on average; %3</source>
        <translation>höchstens %1 px von der Linie, im Mittel %2; %3</translation>
    </message>
    <message numerus="yes">
        <source>Expected the numbers %1, but found %n.</source>
        <translation>
            <numerusform>Erwartet wurden die Zahlen %1, gefunden wurde %n.</numerusform>
            <numerusform>Erwartet wurden die Zahlen %1, gefunden wurden %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 must be a whole number, not “%2”.</source>
        <translation>%1 muss eine ganze Zahl sein, nicht „%2“.</translation>
    </message>
    <message>
        <source>%1 is %2, past the limit of ±1,000,000.</source>
        <translation>%1 ist %2 und überschreitet die Grenze von ±1.000.000.</translation>
    </message>
    <message>
        <source>The radius %1 is %2, but a radius cannot be negative.</source>
        <translation>Der Radius %1 ist %2, aber ein Radius kann nicht negativ sein.</translation>
    </message>
    <message>
        <source>Line from %1 to %2</source>
        <translation>Linie von %1 nach %2</translation>
    </message>
    <message>
        <source>Circle about %1 with radius %2</source>
        <translation>Kreis um %1 mit Radius %2</translation>
    </message>
    <message>
        <source>Ellipse about %1 with radii %2 and %3</source>
        <translation>Ellipse um %1 mit Radien %2 und %3</translation>
    </message>
    <message>
        <source>Squares: %1. Dots: %2.</source>
        <translation>Quadrate: %1. Punkte: %2.</translation>
    </message>
    <message>
        <source>The figure shows only the beginning.</source>
        <translation>Die Abbildung zeigt nur den Anfang.</translation>
    </message>
    <message>
        <source>Bresenham</source>
        <translation>Bresenham</translation>
    </message>
    <message>
        <source>Midpoint</source>
        <translation>Mittelpunkt</translation>
    </message>
    <message>
        <source>Two-point</source>
        <translation>Zweipunkt</translation>
    </message>
    <message>
        <source>DDA</source>
        <translation>DDA</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>Gleichstand</translation>
    </message>
    <message>
        <source>ties step</source>
        <translation>Gleichstand rückt vor</translation>
    </message>
    <message>
        <source>ties stay</source>
        <translation>Gleichstand bleibt</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>from the low end</source>
        <translation>vom kleineren Ende</translation>
    </message>
    <message>
        <source>from the left end</source>
        <translation>vom linken Ende</translation>
    </message>
    <message>
        <source>from the first point</source>
        <translation>vom ersten Punkt</translation>
    </message>
    <message>
        <source>Arithmetic</source>
        <translation>Arithmetik</translation>
    </message>
    <message>
        <source>32-bit float</source>
        <translation>32-Bit-float</translation>
    </message>
    <message>
        <source>64-bit double</source>
        <translation>64-Bit-double</translation>
    </message>
    <message>
        <source>exact fractions</source>
        <translation>exakte Brüche</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Rundung</translation>
    </message>
    <message>
        <source>halves go up</source>
        <translation>Hälften aufwärts</translation>
    </message>
    <message>
        <source>halves go away from 0</source>
        <translation>Hälften weg von 0</translation>
    </message>
    <message>
        <source>halves go to even</source>
        <translation>Hälften zur geraden Zahl</translation>
    </message>
    <message>
        <source>add ½ and truncate</source>
        <translation>½ addieren, abschneiden</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Aktualisierung</translation>
    </message>
    <message>
        <source>d updated before moving</source>
        <translation>d vor dem Schritt berechnet</translation>
    </message>
    <message>
        <source>d updated after moving</source>
        <translation>d nach dem Schritt berechnet</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>Verglichen mit</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Reiner Text</translation>
    </message>
    <message>
        <source>This line is steep, so x and y change roles: p₀ is 2|Δx| − |Δy|, not 2|Δy| − |Δx|.</source>
        <translation>Diese Linie ist steil, also tauschen x und y die Rollen: p₀ ist 2|Δx| − |Δy|, nicht 2|Δy| − |Δx|.</translation>
    </message>
    <message>
        <source>This line falls, and its difference was used with the sign. The formulas take |Δx| and |Δy|.</source>
        <translation>Diese Linie fällt, und ihre Differenz wurde mit Vorzeichen verwendet. Die Formeln nehmen |Δx| und |Δy|.</translation>
    </message>
    <message>
        <source>The increment was added before the test. Test p first, and then add.</source>
        <translation>Das Inkrement wurde vor dem Test addiert. Prüfe erst p und addiere dann.</translation>
    </message>
    <message>
        <source>p₀ lacks its factor 2: it is twice the smaller difference, less the larger.</source>
        <translation>p₀ fehlt der Faktor 2: Es ist die doppelte kleinere Differenz minus die größere.</translation>
    </message>
    <message>
        <source>The two increments were exchanged.</source>
        <translation>Die beiden Inkremente wurden vertauscht.</translation>
    </message>
    <message>
        <source>x and y were exchanged.</source>
        <translation>x und y wurden vertauscht.</translation>
    </message>
    <message>
        <source>The fractions were cut off instead of being rounded.</source>
        <translation>Die Nachkommastellen wurden abgeschnitten statt gerundet.</translation>
    </message>
    <message>
        <source>The slope was rounded before it was added up. Keep it as a fraction.</source>
        <translation>Die Steigung wurde vor dem Aufsummieren gerundet. Behalte sie als Bruch.</translation>
    </message>
    <message>
        <source>running %1</source>
        <translation>Summe %1</translation>
    </message>
    <message>
        <source>tie</source>
        <translation>gleich</translation>
    </message>
    <message>
        <source>drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>row</source>
        <translation>Reihe</translation>
    </message>
    <message>
        <source>result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>right</source>
        <translation>richtig</translation>
    </message>
    <message>
        <source>wrong</source>
        <translation>falsch</translation>
    </message>
    <message>
        <source>%1, a tie</source>
        <translation>%1, ein Gleichstand</translation>
    </message>
    <message>
        <source>%1, so %2 stays</source>
        <translation>%1, also bleibt %2</translation>
    </message>
    <message>
        <source>%1, so %2 steps to %3</source>
        <translation>%1, also geht %2 auf %3</translation>
    </message>
    <message>
        <source>that is the last pixel</source>
        <translation>das ist das letzte Pixel</translation>
    </message>
    <message>
        <source>x has reached y, so the octant is done</source>
        <translation>x hat y erreicht, der Oktant ist fertig</translation>
    </message>
    <message>
        <source>y has reached the axis, so the quadrant is done</source>
        <translation>y hat die Achse erreicht, der Quadrant ist fertig</translation>
    </message>
    <message>
        <source>%1 = %2 %3 = %4, which rounds to %5.</source>
        <translation>%1 = %2 %3 = %4, gerundet %5.</translation>
    </message>
    <message>
        <source>|f| is %1 at %2 and %3 at %4; %5.</source>
        <translation>|f| ist %1 bei %2 und %3 bei %4; %5.</translation>
    </message>
    <message>
        <source>Start at %1.</source>
        <translation>Beginne bei %1.</translation>
    </message>
    <message>
        <source>Start at %1 with %2 = %3.</source>
        <translation>Beginne bei %1 mit %2 = %3.</translation>
    </message>
    <message>
        <source>%1; %2.</source>
        <translation>%1; %2.</translation>
    </message>
    <message>
        <source>always %1, sometimes %2</source>
        <translation>immer %1, manchmal %2</translation>
    </message>
    <message>
        <source>always %1</source>
        <translation>immer %1</translation>
    </message>
    <message>
        <source>A single pixel takes no steps.</source>
        <translation>Ein einzelnes Pixel braucht keine Schritte.</translation>
    </message>
    <message>
        <source>Octant %1: %2.</source>
        <translation>Oktant %1: %2.</translation>
    </message>
    <message>
        <source>Octant %1, drawn from its other end as octant %2: %3.</source>
        <translation>Oktant %1, vom anderen Ende als Oktant %2 gezeichnet: %3.</translation>
    </message>
    <message numerus="yes">
        <source>The method stops %n pixel(s) short of the tip. That is its known flaw on flat ellipses.</source>
        <translation>
            <numerusform>Das Verfahren endet %n Pixel vor der Spitze. Das ist seine bekannte Schwäche bei flachen Ellipsen.</numerusform>
            <numerusform>Das Verfahren endet %n Pixel vor der Spitze. Das ist seine bekannte Schwäche bei flachen Ellipsen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Updating d after moving is also taught, but pulls the pixels inside the true circle.</source>
        <translation>d nach dem Schritt zu berechnen wird auch gelehrt, zieht die Pixel aber ins Innere des wahren Kreises.</translation>
    </message>
    <message>
        <source>Beware: that rounding is widely copied, but below zero it misses the line.</source>
        <translation>Vorsicht: Diese Rundung wird oft abgeschrieben, verfehlt unter null aber die Linie.</translation>
    </message>
    <message>
        <source>%1 took %2 ns a pixel, and %3 took %4 ns.</source>
        <translation>%1 brauchte %2 ns je Pixel, %3 brauchte %4 ns.</translation>
    </message>
    <message>
        <source>That is too close to call.</source>
        <translation>Das ist zu knapp für ein Urteil.</translation>
    </message>
    <message>
        <source>Here and now, %1 is %2 times as fast.</source>
        <translation>Hier und jetzt ist %1 %2-mal so schnell.</translation>
    </message>
    <message>
        <source>click the first point, or press Enter, to finish</source>
        <translation>zum Beenden ersten Punkt klicken oder Eingabe</translation>
    </message>
    <message>
        <source>set the radius, then click where it ends</source>
        <translation>Radius festlegen, dann das Ende klicken</translation>
    </message>
    <message>
        <source>set the ends, then click two control points</source>
        <translation>Enden festlegen, dann zwei Kontrollpunkte klicken</translation>
    </message>
    <message>
        <source>Pencil</source>
        <translation>Stift</translation>
    </message>
    <message>
        <source>Eraser</source>
        <translation>Radierer</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Bogen</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Polygon</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>Ellipse</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>Füllen</translation>
    </message>
    <message>
        <source>Picker</source>
        <translation>Pipette</translation>
    </message>
    <message>
        <source>Marquee</source>
        <translation>Rechteckauswahl</translation>
    </message>
    <message>
        <source>Lasso</source>
        <translation>Lasso</translation>
    </message>
    <message>
        <source>Wand</source>
        <translation>Zauberstab</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Deselect</source>
        <translation>Auswahl aufheben</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>Stempeln</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>Bearbei&amp;ten</translation>
    </message>
    <message>
        <source>Sele&amp;ct</source>
        <translation>&amp;Auswahl</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>C&amp;olour</source>
        <translation>&amp;Farbe</translation>
    </message>
    <message>
        <source>&amp;Sprite</source>
        <translation>&amp;Sprite</translation>
    </message>
    <message>
        <source>&amp;Layer</source>
        <translation>&amp;Ebene</translation>
    </message>
    <message>
        <source>F&amp;rame</source>
        <translation>F&amp;rame</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Ansi&amp;cht</translation>
    </message>
    <message>
        <source>Le&amp;arn</source>
        <translation>&amp;Lernen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Shift adds, Alt subtracts, Ctrl+Shift intersects. Drag inside to move.</source>
        <translation>Umschalt fügt hinzu, Alt zieht ab, Strg+Umschalt schneidet. Innen ziehen verschiebt.</translation>
    </message>
    <message>
        <source>Drag its handle to move the mirror.</source>
        <translation>Ziehe den Griff, um die Spiegelachse zu verschieben.</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Neu…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Repeat &amp;Last Export</source>
        <translation>&amp;Letzten Export wiederholen</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Paste as New Sprite</source>
        <translation>Als neues Sprite einfügen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Flip &amp;Horizontally</source>
        <translation>&amp;Horizontal spiegeln</translation>
    </message>
    <message>
        <source>Flip &amp;Vertically</source>
        <translation>&amp;Vertikal spiegeln</translation>
    </message>
    <message>
        <source>Rotate Clockwise</source>
        <translation>Nach rechts drehen</translation>
    </message>
    <message>
        <source>Rotate Anticlockwise</source>
        <translation>Nach links drehen</translation>
    </message>
    <message>
        <source>Rotate by 180°</source>
        <translation>Um 180° drehen</translation>
    </message>
    <message>
        <source>Type the Last Shape’s Points</source>
        <translation>Punkte der letzten Form eingeben</translation>
    </message>
    <message>
        <source>Pre&amp;ferences…</source>
        <translation>E&amp;instellungen…</translation>
    </message>
    <message>
        <source>&amp;All</source>
        <translation>&amp;Alles</translation>
    </message>
    <message>
        <source>&amp;Deselect</source>
        <translation>Auf&amp;heben</translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation>&amp;Umkehren</translation>
    </message>
    <message>
        <source>Shift draws a line from the last point. Alt picks a colour.</source>
        <translation>Umschalt zieht eine Linie vom letzten Punkt. Alt nimmt eine Farbe auf.</translation>
    </message>
    <message>
        <source>Shift erases a line from the last point.</source>
        <translation>Umschalt radiert eine Linie vom letzten Punkt.</translation>
    </message>
    <message>
        <source>Drag from the centre to the start, then click where it ends.</source>
        <translation>Vom Mittelpunkt zum Anfang ziehen, dann das Ende klicken.</translation>
    </message>
    <message>
        <source>Click each corner. Click the first again, or press Enter, to finish.</source>
        <translation>Jede Ecke klicken. Zum Beenden die erste erneut klicken oder Eingabe drücken.</translation>
    </message>
    <message>
        <source>Shift makes a square. Ctrl draws from the centre. Space moves it.</source>
        <translation>Umschalt ergibt ein Quadrat. Strg zeichnet aus der Mitte. Leertaste verschiebt.</translation>
    </message>
    <message>
        <source>Shift makes a circle. Ctrl draws from the centre. Space moves it.</source>
        <translation>Umschalt ergibt einen Kreis. Strg zeichnet aus der Mitte. Leertaste verschiebt.</translation>
    </message>
    <message>
        <source>Or hold Alt with a painting tool.</source>
        <translation>Oder Alt bei einem Malwerkzeug halten.</translation>
    </message>
    <message>
        <source>Larger Brush</source>
        <translation>Größerer Pinsel</translation>
    </message>
    <message>
        <source>Smaller Brush</source>
        <translation>Kleinerer Pinsel</translation>
    </message>
    <message>
        <source>Draw with the Keyboard</source>
        <translation>Mit der Tastatur zeichnen</translation>
    </message>
    <message>
        <source>Mirror Left and Right</source>
        <translation>Links und rechts spiegeln</translation>
    </message>
    <message>
        <source>Mirror Up and Down</source>
        <translation>Oben und unten spiegeln</translation>
    </message>
    <message>
        <source>Mirror across the Falling Diagonal</source>
        <translation>An der fallenden Diagonale spiegeln</translation>
    </message>
    <message>
        <source>Mirror across the Rising Diagonal</source>
        <translation>An der steigenden Diagonale spiegeln</translation>
    </message>
    <message>
        <source>Tiled Mode</source>
        <translation>Kachelmodus</translation>
    </message>
    <message>
        <source>Move the Mirrors to the Cursor</source>
        <translation>Spiegelachsen zum Zeiger verschieben</translation>
    </message>
    <message>
        <source>S&amp;wap Colours</source>
        <translation>Farben &amp;tauschen</translation>
    </message>
    <message>
        <source>Previous in Palette</source>
        <translation>Vorige in der Palette</translation>
    </message>
    <message>
        <source>Next in Palette</source>
        <translation>Nächste in der Palette</translation>
    </message>
    <message>
        <source>&amp;Replace Primary with Secondary Throughout</source>
        <translation>Hauptfarbe überall durch Zweitfarbe e&amp;rsetzen</translation>
    </message>
    <message>
        <source>&amp;Add Primary to Palette</source>
        <translation>H&amp;auptfarbe zur Palette hinzufügen</translation>
    </message>
    <message>
        <source>Remove Palette Entry</source>
        <translation>Paletteneintrag entfernen</translation>
    </message>
    <message>
        <source>Set Palette Entry to Primary</source>
        <translation>Paletteneintrag auf Hauptfarbe setzen</translation>
    </message>
    <message>
        <source>Sort Palette by &amp;Hue</source>
        <translation>Palette nach &amp;Farbton sortieren</translation>
    </message>
    <message>
        <source>Sort Palette by &amp;Lightness</source>
        <translation>Palette nach &amp;Helligkeit sortieren</translation>
    </message>
    <message>
        <source>Palette from &amp;Sprite</source>
        <translation>Palette aus dem &amp;Sprite</translation>
    </message>
    <message>
        <source>&amp;Map Sprite to Palette</source>
        <translation>Sprite an Palette a&amp;ngleichen</translation>
    </message>
    <message>
        <source>&amp;Built-in Palettes</source>
        <translation>&amp;Eingebaute Paletten</translation>
    </message>
    <message>
        <source>&amp;Open Palette…</source>
        <translation>&amp;Palette öffnen…</translation>
    </message>
    <message>
        <source>Sa&amp;ve Palette…</source>
        <translation>Palette spei&amp;chern…</translation>
    </message>
    <message>
        <source>&amp;Canvas Size…</source>
        <translation>&amp;Leinwandgröße…</translation>
    </message>
    <message>
        <source>&amp;Scale…</source>
        <translation>&amp;Skalieren…</translation>
    </message>
    <message>
        <source>C&amp;rop to Selection</source>
        <translation>Auf &amp;Auswahl zuschneiden</translation>
    </message>
    <message>
        <source>&amp;Trim</source>
        <translation>&amp;Ränder entfernen</translation>
    </message>
    <message>
        <source>Cut Sheet into &amp;Frames…</source>
        <translation>Spritesheet in &amp;Frames zerlegen…</translation>
    </message>
    <message>
        <source>&amp;New Layer</source>
        <translation>&amp;Neue Ebene</translation>
    </message>
    <message>
        <source>Put into a &amp;Group</source>
        <translation>In eine &amp;Gruppe legen</translation>
    </message>
    <message>
        <source>D&amp;uplicate Layer</source>
        <translation>Ebene &amp;duplizieren</translation>
    </message>
    <message>
        <source>&amp;Delete Layer</source>
        <translation>Ebene &amp;löschen</translation>
    </message>
    <message>
        <source>&amp;Merge Down</source>
        <translation>Nach unten &amp;vereinen</translation>
    </message>
    <message>
        <source>&amp;Rename Layer</source>
        <translation>Ebene &amp;umbenennen</translation>
    </message>
    <message>
        <source>&amp;Visible</source>
        <translation>&amp;Sichtbar</translation>
    </message>
    <message>
        <source>&amp;Locked</source>
        <translation>Ges&amp;perrt</translation>
    </message>
    <message>
        <source>&amp;Collapsed</source>
        <translation>&amp;Eingeklappt</translation>
    </message>
    <message>
        <source>Raise Layer</source>
        <translation>Ebene anheben</translation>
    </message>
    <message>
        <source>Lower Layer</source>
        <translation>Ebene absenken</translation>
    </message>
    <message>
        <source>Go to the Layer Above</source>
        <translation>Zur Ebene darüber</translation>
    </message>
    <message>
        <source>Go to the Layer Below</source>
        <translation>Zur Ebene darunter</translation>
    </message>
    <message>
        <source>&amp;New Frame</source>
        <translation>&amp;Neuer Frame</translation>
    </message>
    <message>
        <source>A copy of the current one.</source>
        <translation>Eine Kopie des aktuellen.</translation>
    </message>
    <message>
        <source>New &amp;Empty Frame</source>
        <translation>Neuer l&amp;eerer Frame</translation>
    </message>
    <message>
        <source>New &amp;Linked Frame</source>
        <translation>Neuer &amp;verknüpfter Frame</translation>
    </message>
    <message>
        <source>&amp;Delete Frame</source>
        <translation>Frame &amp;löschen</translation>
    </message>
    <message>
        <source>Move Frame Earlier</source>
        <translation>Frame nach vorn</translation>
    </message>
    <message>
        <source>Move Frame Later</source>
        <translation>Frame nach hinten</translation>
    </message>
    <message>
        <source>Give All Frames This Duration</source>
        <translation>Allen Frames diese Dauer geben</translation>
    </message>
    <message>
        <source>New &amp;Tag…</source>
        <translation>Neuer &amp;Tag…</translation>
    </message>
    <message>
        <source>Edit Tag…</source>
        <translation>Tag bearbeiten…</translation>
    </message>
    <message>
        <source>Delete Tag</source>
        <translation>Tag löschen</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Abspielen</translation>
    </message>
    <message>
        <source>First Frame</source>
        <translation>Erster Frame</translation>
    </message>
    <message>
        <source>Previous Frame</source>
        <translation>Voriger Frame</translation>
    </message>
    <message>
        <source>Next Frame</source>
        <translation>Nächster Frame</translation>
    </message>
    <message>
        <source>Last Frame</source>
        <translation>Letzter Frame</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Fit to Window</source>
        <translation>Ins &amp;Fenster einpassen</translation>
    </message>
    <message>
        <source>Pixel &amp;Grid</source>
        <translation>&amp;Pixelraster</translation>
    </message>
    <message>
        <source>O&amp;nion Skin</source>
        <translation>&amp;Zwiebelhaut</translation>
    </message>
    <message>
        <source>Next Sprite</source>
        <translation>Nächstes Sprite</translation>
    </message>
    <message>
        <source>Previous Sprite</source>
        <translation>Voriges Sprite</translation>
    </message>
    <message>
        <source>&amp;Compare Panel</source>
        <translation>&amp;Vergleich</translation>
    </message>
    <message>
        <source>Colour Panel</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Layers and Frames</source>
        <translation>Ebenen und Frames</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>&amp;Anordnung zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Stamp the Shape onto the Canvas</source>
        <translation>Form auf die Leinwand &amp;stempeln</translation>
    </message>
    <message>
        <source>&amp;Copy the Table</source>
        <translation>Tabelle &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Export the Solution…</source>
        <translation>Lösung &amp;exportieren…</translation>
    </message>
    <message>
        <source>Enlarge for a &amp;Projector</source>
        <translation>Für einen &amp;Projektor vergrößern</translation>
    </message>
    <message>
        <source>&amp;Commands and Keys…</source>
        <translation>&amp;Befehle und Tasten…</translation>
    </message>
    <message>
        <source>&amp;About Octant</source>
        <translation>Über &amp;Octant</translation>
    </message>
    <message>
        <source>Zoom to %1%</source>
        <translation>Auf %1 % zoomen</translation>
    </message>
    <message>
        <source>The editor needs a display. “octant --help” lists the commands that do not.</source>
        <translation>Der Editor braucht eine Anzeige. „octant --help“ nennt die Befehle, die keine brauchen.</translation>
    </message>
    <message>
        <source>No recovery snapshot could be kept. %1</source>
        <translation>Es konnte keine Sicherung angelegt werden. %1</translation>
    </message>
    <message numerus="yes">
        <source>Octant ended with %n unsaved sprite(s). Recover the work? Cancel keeps it for the next start.</source>
        <translation>
            <numerusform>Octant endete mit %n ungespeicherten Sprite. Arbeit wiederherstellen? Abbrechen bewahrt sie für den nächsten Start.</numerusform>
            <numerusform>Octant endete mit %n ungespeicherten Sprites. Arbeit wiederherstellen? Abbrechen bewahrt sie für den nächsten Start.</numerusform>
        </translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Some of the work could not be recovered.</source>
        <translation>Ein Teil der Arbeit ließ sich nicht wiederherstellen.</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>Leinwand</translation>
    </message>
    <message>
        <source>There is no picture on the clipboard.</source>
        <translation>In der Zwischenablage ist kein Bild.</translation>
    </message>
    <message>
        <source>Choose an entry of the palette first.</source>
        <translation>Wähle zuerst einen Eintrag der Palette.</translation>
    </message>
    <message>
        <source>Move Palette Entry</source>
        <translation>Paletteneintrag verschieben</translation>
    </message>
    <message>
        <source>The sprite has no colours yet.</source>
        <translation>Das Sprite hat noch keine Farben.</translation>
    </message>
    <message>
        <source>The export will also replace files such as:</source>
        <translation>Der Export ersetzt auch Dateien wie:</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>„%1“ wurde exportiert.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open Palette</source>
        <translation>Palette öffnen</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Not everything in “%1” could be kept.</source>
        <translation>Nicht alles in „%1“ ließ sich übernehmen.</translation>
    </message>
    <message>
        <source>Save Palette</source>
        <translation>Palette speichern</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Schleife</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>Keine zuletzt geöffneten Dateien</translation>
    </message>
    <message>
        <source>This is recovered work, and the file may be newer.</source>
        <translation>Dies ist wiederhergestellte Arbeit, und die Datei ist vielleicht neuer.</translation>
    </message>
    <message>
        <source>Another program has changed the file since it was opened or saved.</source>
        <translation>Ein anderes Programm hat die Datei seit dem Öffnen oder Speichern geändert.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Saving “%1” would lose something.</source>
        <translation>Beim Speichern von „%1“ ginge etwas verloren.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation>Trotzdem speichern</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>A pixel-art editor that shows why each pixel was chosen.</source>
        <translation>Ein Pixel-Art-Editor, der zeigt, warum jedes Pixel gewählt wurde.</translation>
    </message>
    <message>
        <source>Free software under the MIT licence, made with Qt %1.</source>
        <translation>Freie Software unter der MIT-Lizenz, erstellt mit Qt %1.</translation>
    </message>
    <message>
        <source>German, Spanish and Chinese are machine-translated.</source>
        <translation>Deutsch, Spanisch und Chinesisch sind maschinell übersetzt.</translation>
    </message>
    <message>
        <source>Canvas Size</source>
        <translation>Leinwandgröße</translation>
    </message>
    <message>
        <source>Scale Sprite</source>
        <translation>Sprite skalieren</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Prüfen…</translation>
    </message>
    <message>
        <source>Open a Table</source>
        <translation>Tabelle öffnen</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Parallel</source>
        <translation>Parallel</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Üben</translation>
    </message>
    <message>
        <source>Copied the table.</source>
        <translation>Die Tabelle wurde kopiert.</translation>
    </message>
    <message>
        <source>Some or all of the shape lies outside the canvas.</source>
        <translation>Die Form liegt ganz oder teilweise außerhalb der Leinwand.</translation>
    </message>
    <message>
        <source>The canvas has even runs, unlike this textbook line.</source>
        <translation>Die Leinwand hat gleiche Läufe, anders als diese Lehrbuchlinie.</translation>
    </message>
    <message>
        <source>The canvas has an even size, which no textbook method draws. This is the next smaller one.</source>
        <translation>Die Leinwand zeigt eine gerade Größe, die kein Lehrbuchverfahren zeichnet. Dies ist die nächstkleinere.</translation>
    </message>
    <message>
        <source>The canvas differs a little from this textbook figure.</source>
        <translation>Die Leinwand weicht etwas von dieser Lehrbuchfigur ab.</translation>
    </message>
    <message numerus="yes">
        <source>%n pixel(s) is/are traced. The paler ones are their mirror images.</source>
        <translation>
            <numerusform>%n Pixel wird berechnet. Die blasseren sind seine Spiegelbilder.</numerusform>
            <numerusform>%n Pixel werden berechnet. Die blasseren sind ihre Spiegelbilder.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (solid): %2
%3 (dotted): %4</source>
        <translation>%1 (durchgezogen): %2
%3 (gepunktet): %4</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Messen…</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Kreis</translation>
    </message>
    <message>
        <source>worker</source>
        <translation>Thread</translation>
    </message>
    <message>
        <source>pixels</source>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>start pixel</source>
        <translation>Startpixel</translation>
    </message>
    <message>
        <source>first %1</source>
        <translation>erstes %1</translation>
    </message>
    <message>
        <source>Each worker finds its start by formula. Run on real threads, they gave exactly the serial Bresenham line.</source>
        <translation>Jeder Thread findet seinen Anfang per Formel. Auf echten Threads ergab sich genau die serielle Bresenham-Linie.</translation>
    </message>
    <message>
        <source>The threads did not give the serial line.</source>
        <translation>Die Threads ergaben nicht die serielle Linie.</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>weicht ab</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Octant %1</source>
        <translation>Oktant %1</translation>
    </message>
    <message numerus="yes">
        <source>Done, with %n wrong guess(es).</source>
        <translation>
            <numerusform>Fertig, mit %n Fehlversuch.</numerusform>
            <numerusform>Fertig, mit %n Fehlversuchen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The table goes on. Export it as CSV for all of its rows.</source>
        <translation>Die Tabelle geht weiter. Exportiere sie als CSV, um alle Zeilen zu erhalten.</translation>
    </message>
    <message>
        <source>The figure as SVG</source>
        <translation>Die Abbildung als SVG</translation>
    </message>
    <message>
        <source>The figure as PNG</source>
        <translation>Die Abbildung als PNG</translation>
    </message>
    <message>
        <source>Export Solution</source>
        <translation>Lösung exportieren</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Search by name or key</source>
        <translation>Nach Name oder Taste suchen</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>The sprite no longer has “%1”.</source>
        <translation>Das Sprite hat „%1“ nicht mehr.</translation>
    </message>
    <message>
        <source>All frames</source>
        <translation>Alle Frames</translation>
    </message>
    <message>
        <source>The current frame</source>
        <translation>Der aktuelle Frame</translation>
    </message>
    <message>
        <source>Tag “%1”</source>
        <translation>Tag „%1“</translation>
    </message>
    <message>
        <source>All that are visible</source>
        <translation>Alle sichtbaren</translation>
    </message>
    <message numerus="yes">
        <source>%1×%2 pixels, %n frame(s).</source>
        <translation>
            <numerusform>%1×%2 Pixel, %n Frame.</numerusform>
            <numerusform>%1×%2 Pixel, %n Frames.</numerusform>
        </translation>
    </message>
    <message>
        <source>All known types</source>
        <translation>Alle bekannten Typen</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (maschinell übersetzt)</translation>
    </message>
    <message>
        <source>%1 is needed by the canvas or the menus.</source>
        <translation>%1 wird von der Leinwand oder den Menüs gebraucht.</translation>
    </message>
    <message>
        <source>%1 belongs to “%2”. Assign takes it from there.</source>
        <translation>%1 gehört zu „%2“. Zuweisen nimmt sie dort weg.</translation>
    </message>
    <message>
        <source>Choose a command, click in Keys and press the new keys.</source>
        <translation>Wähle einen Befehl, klicke in Tasten und drücke die neuen Tasten.</translation>
    </message>
    <message>
        <source>New Sprite</source>
        <translation>Neues Sprite</translation>
    </message>
    <message>
        <source>Size of Each Frame</source>
        <translation>Größe jedes Frames</translation>
    </message>
    <message>
        <source>Beginning</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>Play the preview</source>
        <translation>Vorschau abspielen</translation>
    </message>
    <message>
        <source>Open sprites</source>
        <translation>Offene Sprites</translation>
    </message>
    <message>
        <source>Points of the last shape</source>
        <translation>Punkte der letzten Form</translation>
    </message>
    <message>
        <source>Type to adjust the last shape, or drag its handles. Arrow keys move it, and with Shift one point.</source>
        <translation>Tippe, um die letzte Form anzupassen, oder ziehe ihre Griffe. Pfeiltasten verschieben sie, mit Umschalt nur einen Punkt.</translation>
    </message>
    <message>
        <source>Type %1 points, each as two whole numbers within ±32,767.</source>
        <translation>Gib %1 Punkte ein, jeden als zwei ganze Zahlen innerhalb von ±32.767.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>Pinsel</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Rund</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Eckig</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>Tinte</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Mischen</translation>
    </message>
    <message>
        <source>Lock alpha</source>
        <translation>Alpha sperren</translation>
    </message>
    <message>
        <source>Dither pattern</source>
        <translation>Rastermuster</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Voll</translation>
    </message>
    <message>
        <source>Dither ¾</source>
        <translation>Raster ¾</translation>
    </message>
    <message>
        <source>Dither ½</source>
        <translation>Raster ½</translation>
    </message>
    <message>
        <source>Dither ¼</source>
        <translation>Raster ¼</translation>
    </message>
    <message>
        <source>Dither ⅛</source>
        <translation>Raster ⅛</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Pixel-perfect</source>
        <translation>Pixelgenau</translation>
    </message>
    <message>
        <source>Leave out the doubled corners of a stroke.</source>
        <translation>Die doppelten Ecken eines Strichs weglassen.</translation>
    </message>
    <message>
        <source>Pen pressure</source>
        <translation>Stiftdruck</translation>
    </message>
    <message>
        <source>A lighter touch gives a smaller brush.</source>
        <translation>Weniger Druck ergibt einen kleineren Pinsel.</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>Gefüllt</translation>
    </message>
    <message>
        <source>Even size</source>
        <translation>Gerade Größe</translation>
    </message>
    <message>
        <source>With Ctrl, put the centre between pixels.</source>
        <translation>Mit Strg liegt die Mitte zwischen Pixeln.</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Ecken</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>No dashes</source>
        <translation>Durchgehend</translation>
    </message>
    <message>
        <source>Dash</source>
        <translation>Strich</translation>
    </message>
    <message>
        <source>Selection mode</source>
        <translation>Auswahlmodus</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Intersect</source>
        <translation>Schneiden</translation>
    </message>
    <message>
        <source>Contiguous</source>
        <translation>Zusammenhängend</translation>
    </message>
    <message>
        <source>Only the pixels that can be reached from the click.</source>
        <translation>Nur die Pixel, die vom Klick aus erreichbar sind.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Maße</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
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
        <translation>%1, Frame %2</translation>
    </message>
    <message>
        <source>Visible</source>
        <translation>Sichtbar</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Ausgeblendet</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Unlocked</source>
        <translation>Entsperrt</translation>
    </message>
    <message>
        <source>Rename Layer</source>
        <translation>Ebene umbenennen</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Show or Hide Layer</source>
        <translation>Ebene ein- oder ausblenden</translation>
    </message>
    <message>
        <source>Lock or Unlock Layer</source>
        <translation>Ebene sperren oder entsperren</translation>
    </message>
    <message>
        <source>Open or Close Group</source>
        <translation>Gruppe auf- oder zuklappen</translation>
    </message>
    <message>
        <source>&amp;Reverse Frames</source>
        <translation>Frames &amp;umkehren</translation>
    </message>
    <message>
        <source>Extend the Range Back</source>
        <translation>Bereich nach links erweitern</translation>
    </message>
    <message>
        <source>Extend the Range Forward</source>
        <translation>Bereich nach rechts erweitern</translation>
    </message>
    <message>
        <source>Copy Cels</source>
        <translation>Zellen kopieren</translation>
    </message>
    <message>
        <source>Move Cels</source>
        <translation>Zellen verschieben</translation>
    </message>
    <message>
        <source>Move Frames</source>
        <translation>Frames verschieben</translation>
    </message>
    <message>
        <source>Row %1 (line %2 of the text)</source>
        <translation>Reihe %1 (Textzeile %2)</translation>
    </message>
    <message>
        <source>So its pixel is %1, not %2.</source>
        <translation>Ihr Pixel ist also %1, nicht %2.</translation>
    </message>
    <message>
        <source>The other increment was added.</source>
        <translation>Es wurde das andere Inkrement addiert.</translation>
    </message>
    <message>
        <source>A tie that float rounds the other way</source>
        <translation>Ein Gleichstand, den float andersherum rundet</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>%1 was stepped the wrong way.</source>
        <translation>%1 ging in die falsche Richtung.</translation>
    </message>
    <message>
        <source>Arrow keys move the cursor, Enter clicks, and Space begins or ends a drag. The same command switches this off.</source>
        <translation>Pfeiltasten bewegen den Zeiger, Eingabe klickt, die Leertaste beginnt oder beendet das Ziehen. Derselbe Befehl schaltet dies aus.</translation>
    </message>
    <message>
        <source>The export will also replace:</source>
        <translation>Der Export ersetzt auch:</translation>
    </message>
    <message>
        <source>midpoint of the candidates</source>
        <translation>Mitte der Kandidaten</translation>
    </message>
    <message>
        <source>No command matches</source>
        <translation>Kein Befehl passt</translation>
    </message>
    <message>
        <source>The panel is in a window of its own.</source>
        <translation>Das Feld ist in einem eigenen Fenster.</translation>
    </message>
    <message>
        <source>Only the tiles of a tilemap layer. For its map, end OUT in .tmj.</source>
        <translation>Nur die Kacheln einer Kachelebene. Für ihre Karte muss OUT auf .tmj enden.</translation>
    </message>
    <message>
        <source>The shape must be %1 or %2, not “%3”.</source>
        <translation>Die Form muss %1 oder %2 sein, nicht „%3“.</translation>
    </message>
    <message>
        <source>--tileset writes one picture, and takes only --layer, --scale and --background.</source>
        <translation>--tileset schreibt ein Bild und erlaubt nur --layer, --scale und --background.</translation>
    </message>
    <message>
        <source>That is past the limit of 65,536 tiles in a tileset.</source>
        <translation>Das überschreitet die Grenze von 65.536 Kacheln in einem Kachelsatz.</translation>
    </message>
    <message>
        <source>That is past the limit of 1,000 tilesets.</source>
        <translation>Das überschreitet die Grenze von 1.000 Kachelsätzen.</translation>
    </message>
    <message>
        <source>That is past the limit of 10,000 slices.</source>
        <translation>Das überschreitet die Grenze von 10.000 Slices.</translation>
    </message>
    <message>
        <source>Pixels outside the canvas would end up past the limit of 131,072 from its corner.</source>
        <translation>Pixel außerhalb der Leinwand lägen weiter als die Grenze von 131.072 von ihrer Ecke entfernt.</translation>
    </message>
    <message>
        <source>“%1” is a reference layer. It can be moved, but not drawn on.</source>
        <translation>„%1“ ist eine Referenzebene. Du kannst sie verschieben, aber nicht darauf zeichnen.</translation>
    </message>
    <message>
        <source>“%1” is a shape layer. Rasterise it to change its pixels.</source>
        <translation>„%1“ ist eine Formebene. Rastere sie, um ihre Pixel zu ändern.</translation>
    </message>
    <message>
        <source>The tiles of “%1” are in another file, so it cannot be drawn on.</source>
        <translation>Die Kacheln von „%1“ liegen in einer anderen Datei, daher kannst du nicht darauf zeichnen.</translation>
    </message>
    <message>
        <source>The position of “%1” is locked, so its cels cannot be moved.</source>
        <translation>Die Position von „%1“ ist gesperrt, daher lassen sich die Zellen nicht verschieben.</translation>
    </message>
    <message>
        <source>“%1” is locked. Unlock it to change its cels.</source>
        <translation>„%1“ ist gesperrt. Entsperre die Ebene, um ihre Zellen zu ändern.</translation>
    </message>
    <message>
        <source>“%1” is an empty group, so it has no cels.</source>
        <translation>„%1“ ist eine leere Gruppe und hat daher keine Zellen.</translation>
    </message>
    <message>
        <source>There are too few layers there for these cels.</source>
        <translation>Dort gibt es zu wenige Ebenen für diese Zellen.</translation>
    </message>
    <message>
        <source>Only layers that are next to each other can be merged.</source>
        <translation>Nur benachbarte Ebenen lassen sich vereinen.</translation>
    </message>
    <message>
        <source>The background stays at the bottom. Layer ▸ Properties makes it an ordinary layer.</source>
        <translation>Der Hintergrund bleibt ganz unten. Ebene ▸ Eigenschaften macht ihn zu einer gewöhnlichen Ebene.</translation>
    </message>
    <message>
        <source>“%1” is not a layer of pixels, so nothing can be merged into it.</source>
        <translation>„%1“ ist keine Pixelebene, daher lässt sich nichts damit vereinen.</translation>
    </message>
    <message>
        <source>“%1” is locked. Unlock or hide it to flatten the others.</source>
        <translation>„%1“ ist gesperrt. Entsperre die Ebene oder blende sie aus, um die anderen zu vereinen.</translation>
    </message>
    <message>
        <source>No layer is visible, so there is nothing to flatten.</source>
        <translation>Keine Ebene ist sichtbar, es gibt also nichts zu vereinen.</translation>
    </message>
    <message>
        <source>Flattened</source>
        <translation>Vereint</translation>
    </message>
    <message>
        <source>Nothing was moved, because the layers’ positions are locked.</source>
        <translation>Nichts wurde verschoben, weil die Positionen der Ebenen gesperrt sind.</translation>
    </message>
    <message>
        <source>Nothing was changed, because the tiles are in another file.</source>
        <translation>Nichts wurde geändert, weil die Kacheln in einer anderen Datei liegen.</translation>
    </message>
    <message>
        <source>An indexed sprite can use only the first 256 entries of its palette.</source>
        <translation>Ein indiziertes Sprite kann nur die ersten 256 Einträge seiner Palette nutzen.</translation>
    </message>
    <message>
        <source>An indexed sprite needs at least one entry.</source>
        <translation>Ein indiziertes Sprite braucht mindestens einen Eintrag.</translation>
    </message>
    <message>
        <source>Choose three or more entries first: Shift-click in the palette.</source>
        <translation>Wähle zuerst mindestens drei Einträge: Umschalt+Klick in der Palette.</translation>
    </message>
    <message>
        <source>Only an indexed sprite has a transparent entry.</source>
        <translation>Nur ein indiziertes Sprite hat einen transparenten Eintrag.</translation>
    </message>
    <message>
        <source>Only the bottom layer can be the background.</source>
        <translation>Nur die unterste Ebene kann der Hintergrund sein.</translation>
    </message>
    <message>
        <source>Nothing was changed, because the layers are locked.</source>
        <translation>Nichts wurde geändert, weil die Ebenen gesperrt sind.</translation>
    </message>
    <message>
        <source>“%1” is a shape layer. Rasterise it, or lock it to leave it out.</source>
        <translation>„%1“ ist eine Formebene. Rastere sie, oder sperre sie, um sie auszulassen.</translation>
    </message>
    <message>
        <source>This frame has no reference picture.</source>
        <translation>Dieser Frame hat kein Referenzbild.</translation>
    </message>
    <message>
        <source>The reference layer is locked.</source>
        <translation>Die Referenzebene ist gesperrt.</translation>
    </message>
    <message>
        <source>Tiles that are not square can only be rotated with the whole sprite.</source>
        <translation>Nicht quadratische Kacheln lassen sich nur mit dem ganzen Sprite drehen.</translation>
    </message>
    <message>
        <source>Select the pixels to transform first.</source>
        <translation>Wähle zuerst die Pixel zum Transformieren aus.</translation>
    </message>
    <message>
        <source>The width and the height cannot be zero.</source>
        <translation>Breite und Höhe dürfen nicht null sein.</translation>
    </message>
    <message>
        <source>That would leave none of the selected pixels.</source>
        <translation>Dabei bliebe keines der ausgewählten Pixel übrig.</translation>
    </message>
    <message>
        <source>Nothing is selected.</source>
        <translation>Nichts ist ausgewählt.</translation>
    </message>
    <message>
        <source>This cel is empty.</source>
        <translation>Diese Zelle ist leer.</translation>
    </message>
    <message>
        <source>There is no earlier selection.</source>
        <translation>Es gibt keine frühere Auswahl.</translation>
    </message>
    <message>
        <source>Choose a slice with the Slice tool first.</source>
        <translation>Wähle zuerst ein Slice mit dem Slice-Werkzeug.</translation>
    </message>
    <message>
        <source>Slice %1</source>
        <translation>Slice %1</translation>
    </message>
    <message>
        <source>“%1” has no key in this frame.</source>
        <translation>„%1“ hat in diesem Frame keinen Keyframe.</translation>
    </message>
    <message>
        <source>A slice needs at least one key.</source>
        <translation>Ein Slice braucht mindestens einen Keyframe.</translation>
    </message>
    <message>
        <source>Choose a tile in the Tileset panel first, or draw on an empty cell to make one.</source>
        <translation>Wähle zuerst eine Kachel im Kachelsatz, oder zeichne auf ein leeres Feld, um eine anzulegen.</translation>
    </message>
    <message>
        <source>Tilemap %1</source>
        <translation>Kachelkarte %1</translation>
    </message>
    <message>
        <source>“%1” is a shape layer, so it cannot take pixels.</source>
        <translation>„%1“ ist eine Formebene und kann daher keine Pixel aufnehmen.</translation>
    </message>
    <message>
        <source>“%1” is not a tilemap layer. The Tilemap menu can make one.</source>
        <translation>„%1“ ist keine Kachelebene. Im Menü Kacheln kannst du eine anlegen.</translation>
    </message>
    <message>
        <source>Swatch %1 is in a colour space that Octant cannot convert (%2).</source>
        <translation>Farbfeld %1 liegt in einem Farbraum, den Octant nicht umrechnen kann (%2).</translation>
    </message>
    <message>
        <source>Its CMYK or Lab colours were approximated in RGB.</source>
        <translation>Die CMYK- oder Lab-Farben wurden in RGB angenähert.</translation>
    </message>
    <message>
        <source>The names of its swatches were left out.</source>
        <translation>Die Namen der Farbfelder wurden weggelassen.</translation>
    </message>
    <message>
        <source>The precise bounds of its cels were left out.</source>
        <translation>Die genauen Grenzen der Zellen wurden weggelassen.</translation>
    </message>
    <message>
        <source>Cells that named no tile were emptied.</source>
        <translation>Felder, die auf keine Kachel verwiesen, wurden geleert.</translation>
    </message>
    <message>
        <source>A very large reference picture was kept only as it shows.</source>
        <translation>Ein sehr großes Referenzbild wurde nur so behalten, wie es angezeigt wird.</translation>
    </message>
    <message>
        <source>Tags that reached past its frames were shortened.</source>
        <translation>Tags, die über die Frames hinausreichten, wurden gekürzt.</translation>
    </message>
    <message>
        <source>Only the first 65,535 tags were kept.</source>
        <translation>Nur die ersten 65.535 Tags wurden behalten.</translation>
    </message>
    <message>
        <source>a slice is very far from the canvas</source>
        <translation>ein Slice liegt sehr weit von der Leinwand entfernt</translation>
    </message>
    <message>
        <source>User data that belonged to nothing was left out.</source>
        <translation>Benutzerdaten, die zu nichts gehörten, wurden weggelassen.</translation>
    </message>
    <message>
        <source>Its indexed pixels became RGBA, so that each frame keeps its colours.</source>
        <translation>Indizierte Pixel wurden zu RGBA, damit jeder Frame seine Farben behält.</translation>
    </message>
    <message>
        <source>Its tilesets were numbered anew.</source>
        <translation>Die Kachelsätze wurden neu nummeriert.</translation>
    </message>
    <message>
        <source>a tilemap has no tileset</source>
        <translation>eine Kachelkarte hat keinen Kachelsatz</translation>
    </message>
    <message>
        <source>Tiles that belong to another file were numbered anew.</source>
        <translation>Kacheln aus einer anderen Datei wurden neu nummeriert.</translation>
    </message>
    <message>
        <source>Some letters of its names or notes were not UTF-8, and were replaced.</source>
        <translation>Einige Zeichen in Namen oder Notizen waren kein UTF-8 und wurden ersetzt.</translation>
    </message>
    <message>
        <source>Some settings of a newer Aseprite were left out.</source>
        <translation>Einige Einstellungen eines neueren Aseprite wurden weggelassen.</translation>
    </message>
    <message>
        <source>Names and notes were cut to 65,535 bytes.</source>
        <translation>Namen und Notizen wurden auf 65.535 Byte gekürzt.</translation>
    </message>
    <message>
        <source>A background layer that is not at the bottom became an ordinary layer.</source>
        <translation>Eine Hintergrundebene, die nicht ganz unten liegt, wurde zu einer gewöhnlichen Ebene.</translation>
    </message>
    <message>
        <source>The background layer is blended, so it became an ordinary layer.</source>
        <translation>Die Hintergrundebene wird gemischt und wurde daher zu einer gewöhnlichen Ebene.</translation>
    </message>
    <message>
        <source>Holes in the background took the colour of the transparent index.</source>
        <translation>Löcher im Hintergrund erhielten die Farbe des transparenten Index.</translation>
    </message>
    <message>
        <source>The background layer has holes, so it became an ordinary layer.</source>
        <translation>Die Hintergrundebene hat Löcher und wurde daher zu einer gewöhnlichen Ebene.</translation>
    </message>
    <message>
        <source>Pixels of the transparent index became holes.</source>
        <translation>Pixel mit dem transparenten Index wurden zu Löchern.</translation>
    </message>
    <message>
        <source>No index was free to stand for holes, so the pixels became RGBA.</source>
        <translation>Für Löcher war kein Index frei, daher wurden die Pixel zu RGBA.</translation>
    </message>
    <message>
        <source>The pixel ratio was rounded to %1:%2.</source>
        <translation>Das Pixelverhältnis wurde auf %1:%2 gerundet.</translation>
    </message>
    <message>
        <source>The grid was too large or too far away, and was left out.</source>
        <translation>Das Raster war zu groß oder zu weit entfernt und wurde weggelassen.</translation>
    </message>
    <message>
        <source>colour profile</source>
        <translation>Farbprofil</translation>
    </message>
    <message>
        <source>suggested palette</source>
        <translation>vorgeschlagene Palette</translation>
    </message>
    <message>
        <source>its pixels begin inside its header</source>
        <translation>die Pixel beginnen im Dateikopf</translation>
    </message>
    <message>
        <source>A BMP’s palette has no transparency, so transparent entries show their colour.</source>
        <translation>Eine BMP-Palette hat keine Transparenz, daher zeigen transparente Einträge ihre Farbe.</translation>
    </message>
    <message>
        <source>Its user data, slices, profile and other notes are past the limit of 64 MiB.</source>
        <translation>Benutzerdaten, Slices, Profil und weitere Notizen überschreiten die Grenze von 64 MiB.</translation>
    </message>
    <message>
        <source>It has more than %L1 pieces of metadata.</source>
        <translation>Die Datei hat mehr als %L1 Metadateneinträge.</translation>
    </message>
    <message>
        <source>Some of its metadata was left out: %1.</source>
        <translation>Ein Teil der Metadaten wurde weggelassen: %1.</translation>
    </message>
    <message>
        <source>Its indexed colours became RGBA.</source>
        <translation>Indizierte Farben wurden zu RGBA.</translation>
    </message>
    <message>
        <source>%1 fills the palette up to %2 entries.</source>
        <translation>%1 füllt die Palette auf %2 Einträge auf.</translation>
    </message>
    <message>
        <source>%1 counts at most %L2 plays.</source>
        <translation>%1 zählt höchstens %L2 Durchläufe.</translation>
    </message>
    <message>
        <source>text to be drawn over the picture</source>
        <translation>Text, der über das Bild gezeichnet werden soll</translation>
    </message>
    <message>
        <source>It has no end marker, so it may once have had more frames.</source>
        <translation>Die Datei hat keine Endmarke, hatte also vielleicht einmal mehr Frames.</translation>
    </message>
    <message>
        <source>GIF has one transparent entry: pixels under half opacity were given it, and the other entries became opaque.</source>
        <translation>GIF hat einen einzigen transparenten Eintrag: Pixel unter halber Deckkraft erhielten ihn, die übrigen Einträge wurden deckend.</translation>
    </message>
    <message>
        <source>GIF has the pixel ratio in 64ths, from 1:4 to about 4:1, so it was rounded.</source>
        <translation>GIF speichert das Pixelverhältnis in 64steln, von 1:4 bis etwa 4:1, daher wurde es gerundet.</translation>
    </message>
    <message>
        <source>its picture is of an unknown kind</source>
        <translation>das Bild ist von unbekannter Art</translation>
    </message>
    <message>
        <source>comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>JPEG is not exact: colours change slightly each time it is saved.</source>
        <translation>JPEG ist nicht exakt: Die Farben ändern sich bei jedem Speichern leicht.</translation>
    </message>
    <message>
        <source>Its “%1” elements were left out.</source>
        <translation>Die „%1“-Elemente wurden weggelassen.</translation>
    </message>
    <message>
        <source>Settings that only another program has were left out.</source>
        <translation>Einstellungen, die nur ein anderes Programm kennt, wurden weggelassen.</translation>
    </message>
    <message>
        <source>The blend mode “%1” became Normal.</source>
        <translation>Der Mischmodus „%1“ wurde zu Normal.</translation>
    </message>
    <message>
        <source>Its layer “%1” is not a PNG.</source>
        <translation>Die Ebene „%1“ ist kein PNG.</translation>
    </message>
    <message>
        <source>Control characters in the names of layers were left out.</source>
        <translation>Steuerzeichen in Ebenennamen wurden weggelassen.</translation>
    </message>
    <message>
        <source>A very large layer was cropped to the canvas.</source>
        <translation>Eine sehr große Ebene wurde auf die Leinwand zugeschnitten.</translation>
    </message>
    <message>
        <source>Its durations were rounded to milliseconds.</source>
        <translation>Die Dauern wurden auf Millisekunden gerundet.</translation>
    </message>
    <message>
        <source>It has a part that Octant does not know (%1).</source>
        <translation>Die Datei hat einen Teil, den Octant nicht kennt (%1).</translation>
    </message>
    <message>
        <source>PNG chunks that may no longer be true of the picture are left out: %1.</source>
        <translation>PNG-Chunks, die vielleicht nicht mehr zum Bild passen, werden weggelassen: %1.</translation>
    </message>
    <message>
        <source>APNG counts over 65 seconds in hundredths, so durations were rounded.</source>
        <translation>APNG zählt über 65 Sekunden in Hundertsteln, daher wurden die Dauern gerundet.</translation>
    </message>
    <message>
        <source>The frames do not fit one palette, so they are written as RGBA.</source>
        <translation>Die Frames passen nicht in eine Palette, daher werden sie als RGBA geschrieben.</translation>
    </message>
    <message>
        <source>developer area</source>
        <translation>Entwicklerbereich</translation>
    </message>
    <message>
        <source>extension area</source>
        <translation>Erweiterungsbereich</translation>
    </message>
    <message>
        <source>its colour map has an unknown depth</source>
        <translation>die Farbtabelle hat eine unbekannte Tiefe</translation>
    </message>
    <message>
        <source>tag %1</source>
        <translation>Tag %1</translation>
    </message>
    <message>
        <source>A TIFF’s palette has no transparency, so the picture is written as RGBA.</source>
        <translation>Eine TIFF-Palette hat keine Transparenz, daher wird das Bild als RGBA geschrieben.</translation>
    </message>
    <message>
        <source>A grey TIFF has no transparency, so the picture is written as RGBA.</source>
        <translation>Ein graues TIFF hat keine Transparenz, daher wird das Bild als RGBA geschrieben.</translation>
    </message>
    <message>
        <source>%1 could not encode it.</source>
        <translation>%1 konnte es nicht kodieren.</translation>
    </message>
    <message>
        <source>gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>The export is not the whole sprite as it is.</source>
        <translation>Der Export ist nicht das ganze, unveränderte Sprite.</translation>
    </message>
    <message>
        <source>The palette is full, and lacks the background colour.</source>
        <translation>Die Palette ist voll, und die Hintergrundfarbe fehlt darin.</translation>
    </message>
    <message>
        <source>The indices are not kept where blending or transparency needs a colour that the palette lacks.</source>
        <translation>Die Indizes bleiben nicht erhalten, wo Mischen oder Transparenz eine Farbe braucht, die der Palette fehlt.</translation>
    </message>
    <message>
        <source>It is read-only.</source>
        <translation>Die Datei ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>It is the input, and overwriting it would lose something. Choose another name.</source>
        <translation>Das ist die Eingabe; beim Überschreiben ginge etwas verloren. Wähle einen anderen Namen.</translation>
    </message>
    <message>
        <source>It is a link to another of the files to write.</source>
        <translation>Das ist eine Verknüpfung zu einer anderen der zu schreibenden Dateien.</translation>
    </message>
    <message>
        <source>the layer’s name and settings</source>
        <translation>Name und Einstellungen der Ebene</translation>
    </message>
    <message>
        <source>the frame’s duration</source>
        <translation>die Dauer des Frames</translation>
    </message>
    <message>
        <source>tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>slices</source>
        <translation>Slices</translation>
    </message>
    <message>
        <source>tilemaps and tilesets</source>
        <translation>Kachelkarten und Kachelsätze</translation>
    </message>
    <message>
        <source>reference layers</source>
        <translation>Referenzebenen</translation>
    </message>
    <message>
        <source>pixels outside the canvas</source>
        <translation>Pixel außerhalb der Leinwand</translation>
    </message>
    <message>
        <source>user data</source>
        <translation>Benutzerdaten</translation>
    </message>
    <message>
        <source>the grey colour mode</source>
        <translation>den Farbmodus Grau</translation>
    </message>
    <message>
        <source>palette entries past the first 256</source>
        <translation>Paletteneinträge nach den ersten 256</translation>
    </message>
    <message>
        <source>the palette</source>
        <translation>die Palette</translation>
    </message>
    <message>
        <source>the names of palette entries</source>
        <translation>die Namen der Paletteneinträge</translation>
    </message>
    <message>
        <source>the cels’ links, opacity and z-index</source>
        <translation>Verknüpfungen, Deckkraft und Z-Index der Zellen</translation>
    </message>
    <message>
        <source>layer flags</source>
        <translation>Ebenenattribute</translation>
    </message>
    <message>
        <source>the grid</source>
        <translation>das Raster</translation>
    </message>
    <message>
        <source>the pixel ratio</source>
        <translation>das Pixelverhältnis</translation>
    </message>
    <message>
        <source>the colour profile</source>
        <translation>das Farbprofil</translation>
    </message>
    <message>
        <source>links to other files</source>
        <translation>Verknüpfungen zu anderen Dateien</translation>
    </message>
    <message>
        <source>the number of plays</source>
        <translation>die Zahl der Durchläufe</translation>
    </message>
    <message>
        <source>metadata (%1)</source>
        <translation>Metadaten (%1)</translation>
    </message>
    <message>
        <source>%1 does not keep: %2.</source>
        <translation>%1 behält nicht: %2.</translation>
    </message>
    <message>
        <source>%1 has no indexed colour, so the indices and the palette are not kept.</source>
        <translation>%1 hat keine indizierten Farben, daher bleiben Indizes und Palette nicht erhalten.</translation>
    </message>
    <message>
        <source>No value is over 63, so it was read as a 6-bit VGA palette.</source>
        <translation>Kein Wert liegt über 63, daher wurde die Datei als 6-Bit-VGA-Palette gelesen.</translation>
    </message>
    <message>
        <source>A Tiled map has no blend modes or z-indices, so “%1” may look different.</source>
        <translation>Eine Tiled-Karte hat weder Mischmodi noch Z-Indizes, daher kann „%1“ anders aussehen.</translation>
    </message>
    <message>
        <source>“%1” is not a tilemap layer, so it is left out.</source>
        <translation>„%1“ ist keine Kachelebene und wird daher weggelassen.</translation>
    </message>
    <message>
        <source>A Tiled map has one size of tile, but these layers have several. Export one layer at a time.</source>
        <translation>Eine Tiled-Karte hat eine Kachelgröße, diese Ebenen haben aber mehrere. Exportiere die Ebenen einzeln.</translation>
    </message>
    <message>
        <source>There is no tilemap layer to export.</source>
        <translation>Es gibt keine Kachelebene zum Exportieren.</translation>
    </message>
    <message>
        <source>The tileset “%1” has no tiles in this file.</source>
        <translation>Der Kachelsatz „%1“ hat in dieser Datei keine Kacheln.</translation>
    </message>
    <message>
        <source>A Tiled map takes only a frame, a layer and a scale.</source>
        <translation>Eine Tiled-Karte erlaubt nur Frame, Ebene und Skalierung.</translation>
    </message>
    <message>
        <source>A Tiled map has no frames, so only the first is kept.</source>
        <translation>Eine Tiled-Karte hat keine Frames, daher bleibt nur der erste.</translation>
    </message>
    <message>
        <source>Select the pixels for the brush first.</source>
        <translation>Wähle zuerst die Pixel für den Pinsel aus.</translation>
    </message>
    <message>
        <source>A brush can be at most %1×%1 pixels.</source>
        <translation>Ein Pinsel kann höchstens %1×%1 Pixel groß sein.</translation>
    </message>
    <message>
        <source>The selection holds nothing on this layer.</source>
        <translation>Die Auswahl enthält auf dieser Ebene nichts.</translation>
    </message>
    <message>
        <source>length %1, %2°</source>
        <translation>Länge %1, %2°</translation>
    </message>
    <message>
        <source>type the text, then press Enter</source>
        <translation>Text tippen, dann Eingabe drücken</translation>
    </message>
    <message>
        <source>Cell %1, %2</source>
        <translation>Feld %1, %2</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Transformieren</translation>
    </message>
    <message>
        <source>Cancel Transformation</source>
        <translation>Transformation abbrechen</translation>
    </message>
    <message>
        <source>Spray</source>
        <translation>Sprühdose</translation>
    </message>
    <message>
        <source>Scatters single pixels as you move.</source>
        <translation>Verstreut beim Bewegen einzelne Pixel.</translation>
    </message>
    <message>
        <source>Contour</source>
        <translation>Kontur</translation>
    </message>
    <message>
        <source>Draw round an area to fill it.</source>
        <translation>Umfahre eine Fläche, um sie zu füllen.</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>Farbverlauf</translation>
    </message>
    <message>
        <source>Drag from the primary colour to the secondary. Shift snaps the angle.</source>
        <translation>Von der Hauptfarbe zur Zweitfarbe ziehen. Umschalt rastet den Winkel ein.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Click, type, and press Enter. Until then a drag moves the text.</source>
        <translation>Klicken, tippen und Eingabe drücken. Bis dahin verschiebt Ziehen den Text.</translation>
    </message>
    <message>
        <source>Elliptical Marquee</source>
        <translation>Ellipsenauswahl</translation>
    </message>
    <message>
        <source>Polygon Lasso</source>
        <translation>Polygonlasso</translation>
    </message>
    <message>
        <source>Ctrl picks a layer, or copies a selection. Shift keeps to one axis.</source>
        <translation>Strg wählt eine Ebene oder kopiert eine Auswahl. Umschalt hält eine Achse.</translation>
    </message>
    <message>
        <source>Tile</source>
        <translation>Kachel</translation>
    </message>
    <message>
        <source>On a tilemap layer. Alt picks, Ctrl fills, and the right button erases.</source>
        <translation>Auf einer Kachelebene. Alt nimmt auf, Strg füllt, die rechte Taste radiert.</translation>
    </message>
    <message>
        <source>Slice</source>
        <translation>Slice</translation>
    </message>
    <message>
        <source>Drag to make a slice, or to move one. Shift makes one inside another.</source>
        <translation>Ziehen erstellt oder verschiebt ein Slice. Umschalt erstellt eines in einem anderen.</translation>
    </message>
    <message>
        <source>Ad&amp;just</source>
        <translation>An&amp;passen</translation>
    </message>
    <message>
        <source>Tilema&amp;p</source>
        <translation>&amp;Kacheln</translation>
    </message>
    <message>
        <source>Copy Merged</source>
        <translation>Vereint kopieren</translation>
    </message>
    <message>
        <source>Type a Transformation</source>
        <translation>Transformation eingeben</translation>
    </message>
    <message>
        <source>Shift Left</source>
        <translation>Nach links versetzen</translation>
    </message>
    <message>
        <source>Shift Right</source>
        <translation>Nach rechts versetzen</translation>
    </message>
    <message>
        <source>Shift Up</source>
        <translation>Nach oben versetzen</translation>
    </message>
    <message>
        <source>Shift Down</source>
        <translation>Nach unten versetzen</translation>
    </message>
    <message>
        <source>&amp;Reselect</source>
        <translation>&amp;Erneut auswählen</translation>
    </message>
    <message>
        <source>Cel’s &amp;Content</source>
        <translation>&amp;Inhalt der Zelle</translation>
    </message>
    <message>
        <source>&amp;Grow…</source>
        <translation>Ver&amp;größern…</translation>
    </message>
    <message>
        <source>S&amp;hrink…</source>
        <translation>Ver&amp;kleinern…</translation>
    </message>
    <message>
        <source>&amp;Border…</source>
        <translation>&amp;Rand…</translation>
    </message>
    <message>
        <source>&amp;Fill Selection</source>
        <translation>Auswahl &amp;füllen</translation>
    </message>
    <message>
        <source>&amp;Stroke Selection</source>
        <translation>Auswahl &amp;nachziehen</translation>
    </message>
    <message>
        <source>Brush from Selection</source>
        <translation>Pinsel aus Auswahl</translation>
    </message>
    <message>
        <source>Plain Brush</source>
        <translation>Einfacher Pinsel</translation>
    </message>
    <message>
        <source>Radial Symmetry</source>
        <translation>Radialsymmetrie</translation>
    </message>
    <message>
        <source>&amp;Edit Palette Entry</source>
        <translation>Paletteneintrag &amp;bearbeiten</translation>
    </message>
    <message>
        <source>Make Entry the &amp;Transparent One</source>
        <translation>Eintrag als transparent fest&amp;legen</translation>
    </message>
    <message>
        <source>Ramp between the Chosen Entries</source>
        <translation>Farbverlauf zwischen den gewählten Einträgen</translation>
    </message>
    <message>
        <source>Shift-click in the palette chooses several.</source>
        <translation>Umschalt+Klick in der Palette wählt mehrere.</translation>
    </message>
    <message>
        <source>Ramp between Them by Hue</source>
        <translation>Farbverlauf dazwischen nach Farbton</translation>
    </message>
    <message>
        <source>&amp;Outline…</source>
        <translation>&amp;Umriss…</translation>
    </message>
    <message>
        <source>&amp;Replace Colours…</source>
        <translation>Farben &amp;ersetzen…</translation>
    </message>
    <message>
        <source>&amp;Hue and Saturation…</source>
        <translation>&amp;Farbton und Sättigung…</translation>
    </message>
    <message>
        <source>&amp;Brightness and Contrast…</source>
        <translation>&amp;Helligkeit und Kontrast…</translation>
    </message>
    <message>
        <source>&amp;Invert Colours…</source>
        <translation>Farben um&amp;kehren…</translation>
    </message>
    <message>
        <source>&amp;Properties…</source>
        <translation>E&amp;igenschaften…</translation>
    </message>
    <message>
        <source>Colour &amp;Mode…</source>
        <translation>Farb&amp;modus…</translation>
    </message>
    <message>
        <source>&amp;Discard Pixels outside the Canvas</source>
        <translation>&amp;Pixel außerhalb der Leinwand verwerfen</translation>
    </message>
    <message>
        <source>Slice Properties…</source>
        <translation>Slice-Eigenschaften…</translation>
    </message>
    <message>
        <source>Next Slice</source>
        <translation>Nächstes Slice</translation>
    </message>
    <message>
        <source>Hide Slice from Here</source>
        <translation>Slice ab hier ausblenden</translation>
    </message>
    <message>
        <source>Delete Slice Key</source>
        <translation>Slice-Keyframe löschen</translation>
    </message>
    <message>
        <source>Delete Slice</source>
        <translation>Slice löschen</translation>
    </message>
    <message>
        <source>&amp;Flatten Visible Layers</source>
        <translation>Sicht&amp;bare Ebenen vereinen</translation>
    </message>
    <message>
        <source>&amp;Solo</source>
        <translation>S&amp;olo</translation>
    </message>
    <message>
        <source>Shows this layer alone, or the others again. Alt and a click on its eye does the same.</source>
        <translation>Zeigt nur diese Ebene oder wieder die anderen. Alt+Klick auf ihr Auge tut dasselbe.</translation>
    </message>
    <message>
        <source>Extend the Range Up</source>
        <translation>Bereich nach oben erweitern</translation>
    </message>
    <message>
        <source>Extend the Range Down</source>
        <translation>Bereich nach unten erweitern</translation>
    </message>
    <message>
        <source>New Frame in the Next Tag</source>
        <translation>Neuer Frame im nächsten Tag</translation>
    </message>
    <message>
        <source>New Frame After the Tag</source>
        <translation>Neuer Frame nach dem Tag</translation>
    </message>
    <message>
        <source>Cut Cels</source>
        <translation>Zellen ausschneiden</translation>
    </message>
    <message>
        <source>Paste Cels</source>
        <translation>Zellen einfügen</translation>
    </message>
    <message>
        <source>Clear Cels</source>
        <translation>Zellen leeren</translation>
    </message>
    <message>
        <source>Link Cels</source>
        <translation>Zellen verknüpfen</translation>
    </message>
    <message>
        <source>&amp;Unlink Cels</source>
        <translation>Verknüpfung der &amp;Zellen lösen</translation>
    </message>
    <message>
        <source>&amp;Cel Properties…</source>
        <translation>Zellenei&amp;genschaften…</translation>
    </message>
    <message>
        <source>&amp;New Tilemap Layer…</source>
        <translation>&amp;Neue Kachelebene…</translation>
    </message>
    <message>
        <source>Convert Layer to &amp;Tilemap…</source>
        <translation>Ebene in &amp;Kachelkarte umwandeln…</translation>
    </message>
    <message>
        <source>Convert Layer to &amp;Pixels</source>
        <translation>Ebene in &amp;Pixel umwandeln</translation>
    </message>
    <message>
        <source>New Tile</source>
        <translation>Neue Kachel</translation>
    </message>
    <message>
        <source>D&amp;uplicate Tile</source>
        <translation>Kachel &amp;duplizieren</translation>
    </message>
    <message>
        <source>&amp;Delete Tile</source>
        <translation>Kachel &amp;löschen</translation>
    </message>
    <message>
        <source>Flip Tile &amp;Horizontally</source>
        <translation>Kachel &amp;horizontal spiegeln</translation>
    </message>
    <message>
        <source>Flip Tile &amp;Vertically</source>
        <translation>Kachel &amp;vertikal spiegeln</translation>
    </message>
    <message>
        <source>&amp;Rotate Tile</source>
        <translation>Kachel d&amp;rehen</translation>
    </message>
    <message>
        <source>&amp;Export Tileset…</source>
        <translation>Kachelsatz &amp;exportieren…</translation>
    </message>
    <message>
        <source>Export Tiled &amp;Map…</source>
        <translation>&amp;Tiled-Karte exportieren…</translation>
    </message>
    <message>
        <source>&amp;Tile Grid</source>
        <translation>Ka&amp;chelraster</translation>
    </message>
    <message>
        <source>Isometric Grid</source>
        <translation>Isometrisches Raster</translation>
    </message>
    <message>
        <source>&amp;Snap to Grid</source>
        <translation>Am &amp;Raster ausrichten</translation>
    </message>
    <message>
        <source>Set the Grid…</source>
        <translation>Raster festlegen…</translation>
    </message>
    <message>
        <source>With a selection, it begins from that.</source>
        <translation>Gibt es eine Auswahl, dient sie als Vorgabe.</translation>
    </message>
    <message>
        <source>Onion Skin Settings…</source>
        <translation>Zwiebelhaut-Einstellungen…</translation>
    </message>
    <message>
        <source>&amp;Add Reference Picture…</source>
        <translation>Referenzbild &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Place Reference Picture…</source>
        <translation>Referenz&amp;bild platzieren…</translation>
    </message>
    <message>
        <source>Tileset</source>
        <translation>Kachelsatz</translation>
    </message>
    <message>
        <source>&amp;Draw</source>
        <translation>Z&amp;eichnen</translation>
    </message>
    <message>
        <source>The layout with the most room for the canvas.</source>
        <translation>Die Anordnung mit dem meisten Platz für die Leinwand.</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>&amp;Lernen</translation>
    </message>
    <message>
        <source>The layout with the whole comparison.</source>
        <translation>Die Anordnung mit dem ganzen Vergleich.</translation>
    </message>
    <message>
        <source>The sprite is as it was.</source>
        <translation>Das Sprite ist unverändert.</translation>
    </message>
    <message>
        <source>There are no cels on the clipboard.</source>
        <translation>In der Zwischenablage sind keine Zellen.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>%1 Spokes</source>
        <translation>%1 Strahlen</translation>
    </message>
    <message>
        <source>The export would replace “%1”, the sprite’s own file.</source>
        <translation>Der Export würde „%1“ ersetzen, die Datei des Sprites selbst.</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Change the palette instead, for all cels</source>
        <translation>Stattdessen die Palette ändern, für alle Zellen</translation>
    </message>
    <message>
        <source>Lightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Deckkraft</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Kontrast</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Durch</translation>
    </message>
    <message>
        <source>Secondary</source>
        <translation>Zweitfarbe</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Outside</source>
        <translation>Außen</translation>
    </message>
    <message>
        <source>Inside</source>
        <translation>Innen</translation>
    </message>
    <message>
        <source>Round corners</source>
        <translation>Runde Ecken</translation>
    </message>
    <message>
        <source>Square corners</source>
        <translation>Spitze Ecken</translation>
    </message>
    <message>
        <source>Left and right only</source>
        <translation>Nur links und rechts</translation>
    </message>
    <message>
        <source>Above and below only</source>
        <translation>Nur oben und unten</translation>
    </message>
    <message>
        <source>Set the Grid</source>
        <translation>Raster festlegen</translation>
    </message>
    <message>
        <source>Add Reference Picture</source>
        <translation>Referenzbild hinzufügen</translation>
    </message>
    <message>
        <source>A reference picture shows only the file’s first frame.</source>
        <translation>Ein Referenzbild zeigt nur den ersten Frame der Datei.</translation>
    </message>
    <message>
        <source>Place Reference Picture</source>
        <translation>Referenzbild platzieren</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>Slice Properties</source>
        <translation>Slice-Eigenschaften</translation>
    </message>
    <message>
        <source>“%1” is chosen.</source>
        <translation>„%1“ ist gewählt.</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>Tiled map</source>
        <translation>Tiled-Karte</translation>
    </message>
    <message>
        <source>Choose a colour, or type one such as #ff8800.</source>
        <translation>Wähle eine Farbe oder gib eine ein, etwa #ff8800.</translation>
    </message>
    <message>
        <source>Primary</source>
        <translation>Hauptfarbe</translation>
    </message>
    <message>
        <source>Transparent</source>
        <translation>Transparent</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>Indexed</source>
        <translation>Indiziert</translation>
    </message>
    <message>
        <source>Apply to</source>
        <translation>Anwenden auf</translation>
    </message>
    <message>
        <source>This cel</source>
        <translation>Diese Zelle</translation>
    </message>
    <message>
        <source>The chosen cels</source>
        <translation>Die gewählten Zellen</translation>
    </message>
    <message>
        <source>All cels</source>
        <translation>Alle Zellen</translation>
    </message>
    <message>
        <source>no colour profile</source>
        <translation>kein Farbprofil</translation>
    </message>
    <message>
        <source>ICC profile</source>
        <translation>ICC-Profil</translation>
    </message>
    <message>
        <source>Size of Each Tile</source>
        <translation>Größe jeder Kachel</translation>
    </message>
    <message>
        <source>The numbers hold from frame %1 until the next key. Frames with keys: %2</source>
        <translation>Die Werte gelten von Frame %1 bis zum nächsten Keyframe. Keyframes: %2</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>&amp;Breite:</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>&amp;Höhe:</translation>
    </message>
    <message>
        <source>&amp;Keep the proportions</source>
        <translation>&amp;Proportionen beibehalten</translation>
    </message>
    <message>
        <source>&amp;Left:</source>
        <translation>&amp;Links:</translation>
    </message>
    <message>
        <source>&amp;Top:</source>
        <translation>&amp;Oben:</translation>
    </message>
    <message>
        <source>Onion Skin</source>
        <translation>Zwiebelhaut</translation>
    </message>
    <message>
        <source>Frames &amp;before:</source>
        <translation>Frames da&amp;vor:</translation>
    </message>
    <message>
        <source>Frames &amp;after:</source>
        <translation>Frames da&amp;nach:</translation>
    </message>
    <message>
        <source>O&amp;pacity:</source>
        <translation>De&amp;ckkraft:</translation>
    </message>
    <message>
        <source>&amp;Tint earlier frames red and later ones blue</source>
        <translation>&amp;Frühere Frames rot und spätere blau tönen</translation>
    </message>
    <message>
        <source>Edit Palette Entry %1</source>
        <translation>Paletteneintrag %1 bearbeiten</translation>
    </message>
    <message>
        <source>the transparent entry</source>
        <translation>der transparente Eintrag</translation>
    </message>
    <message>
        <source>in the chosen range</source>
        <translation>im gewählten Bereich</translation>
    </message>
    <message>
        <source>Repeat the preview as a tile</source>
        <translation>Vorschau als Kachel wiederholen</translation>
    </message>
    <message>
        <source>Zoom of the preview</source>
        <translation>Zoom der Vorschau</translation>
    </message>
    <message>
        <source>Click the canvas, then type</source>
        <translation>Leinwand anklicken, dann tippen</translation>
    </message>
    <message>
        <source>Default font</source>
        <translation>Standardschrift</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Schrift</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>Fett</translation>
    </message>
    <message>
        <source>Tile %1</source>
        <translation>Kachel %1</translation>
    </message>
    <message>
        <source>Choose a tilemap layer to see its tiles.</source>
        <translation>Wähle eine Kachelebene, um ihre Kacheln zu sehen.</translation>
    </message>
    <message>
        <source>The tiles are in another file.</source>
        <translation>Die Kacheln liegen in einer anderen Datei.</translation>
    </message>
    <message>
        <source>Draw on the canvas to make the first tile.</source>
        <translation>Zeichne auf die Leinwand, um die erste Kachel anzulegen.</translation>
    </message>
    <message>
        <source>Tiles of %1×%2: %3</source>
        <translation>Kacheln zu %1×%2: %3</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Kacheln</translation>
    </message>
    <message>
        <source>Own colours</source>
        <translation>Eigene Farben</translation>
    </message>
    <message>
        <source>Paint the colours that the brush was cut with.</source>
        <translation>Mit den Farben malen, mit denen der Pinsel ausgeschnitten wurde.</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>%</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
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
        <translation>Schattieren</translation>
    </message>
    <message>
        <source>Stabiliser</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>The stroke trails this many pixels behind, which steadies it.</source>
        <translation>Der Strich folgt um so viele Pixel versetzt und wird dadurch ruhiger.</translation>
    </message>
    <message>
        <source>All layers</source>
        <translation>Alle Ebenen</translation>
    </message>
    <message>
        <source>Look at the whole picture, and not only at this layer.</source>
        <translation>Das ganze Bild betrachten, nicht nur diese Ebene.</translation>
    </message>
    <message>
        <source>What a click does to a cell</source>
        <translation>Was ein Klick mit einem Feld macht</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Setzen</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Radieren</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>Flip horizontally</source>
        <translation>Horizontal spiegeln</translation>
    </message>
    <message>
        <source>Flip vertically</source>
        <translation>Vertikal spiegeln</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Left edge</source>
        <translation>Linker Rand</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Top edge</source>
        <translation>Oberer Rand</translation>
    </message>
    <message>
        <source>W</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Width; a negative one flips</source>
        <translation>Breite; ein negativer Wert spiegelt</translation>
    </message>
    <message>
        <source>H</source>
        <translation>H</translation>
    </message>
    <message>
        <source>Height; a negative one flips</source>
        <translation>Höhe; ein negativer Wert spiegelt</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Angle in degrees, clockwise</source>
        <translation>Winkel in Grad, im Uhrzeigersinn</translation>
    </message>
    <message>
        <source>Skew</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>Horizontal skew in degrees</source>
        <translation>Horizontale Neigung in Grad</translation>
    </message>
    <message>
        <source>Vertical skew in degrees</source>
        <translation>Vertikale Neigung in Grad</translation>
    </message>
    <message>
        <source>Pivot</source>
        <translation>Pivot</translation>
    </message>
    <message>
        <source>The pivot’s x</source>
        <translation>x des Pivots</translation>
    </message>
    <message>
        <source>The pivot’s y</source>
        <translation>y des Pivots</translation>
    </message>
    <message>
        <source>How pixels are turned</source>
        <translation>Wie Pixel gedreht werden</translation>
    </message>
    <message>
        <source>RotSprite keeps outlines clean. Neither way adds a colour.</source>
        <translation>RotSprite hält Umrisse sauber. Keines der Verfahren fügt Farben hinzu.</translation>
    </message>
    <message>
        <source>RotSprite</source>
        <translation>RotSprite</translation>
    </message>
    <message>
        <source>Nearest</source>
        <translation>Nachbar</translation>
    </message>
    <message>
        <source>RGBA</source>
        <translation>RGBA</translation>
    </message>
    <message>
        <source>Size of the selection</source>
        <translation>Größe der Auswahl</translation>
    </message>
    <message>
        <source>%1 selected</source>
        <translation>Auswahl %1</translation>
    </message>
    <message>
        <source>Colour mode</source>
        <translation>Farbmodus</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Move Layers</source>
        <translation>Ebenen verschieben</translation>
    </message>
    <message>
        <source>%1 (group)</source>
        <translation>%1 (Gruppe)</translation>
    </message>
    <message>
        <source>%1 (tilemap)</source>
        <translation>%1 (Kachelkarte)</translation>
    </message>
    <message>
        <source>%1 (reference)</source>
        <translation>%1 (Referenz)</translation>
    </message>
    <message>
        <source>%1 (shapes)</source>
        <translation>%1 (Formen)</translation>
    </message>
    <message>
        <source>%1 (background)</source>
        <translation>%1 (Hintergrund)</translation>
    </message>
    <message>
        <source>--answer is given more than once. To check several files, use “octant mark”.</source>
        <translation>--answer ist mehrfach angegeben. Verwende „octant mark“, um mehrere Dateien zu prüfen.</translation>
    </message>
    <message>
        <source>Count stopping early as a mistake.</source>
        <translation>Vorzeitiges Aufhören als Fehler werten.</translation>
    </message>
    <message>
        <source>Check a table or a result. The exit code is 1 if it has a mistake.</source>
        <translation>Eine Tabelle oder ein Ergebnis prüfen. Bei einem Fehler ist der Rückgabewert 1.</translation>
    </message>
    <message>
        <source>“%1” has only one algorithm. Use “octant trace”.</source>
        <translation>„%1“ hat nur einen Algorithmus. Verwende „octant trace“.</translation>
    </message>
    <message>
        <source>The second method. The default is dda, or the shape&apos;s other algorithm.</source>
        <translation>Das zweite Verfahren. Vorgabe ist dda oder der andere Algorithmus der Form.</translation>
    </message>
    <message>
        <source>Show where Bresenham and DDA differ on a line, and why, or work a clipping, a fill or a curve by two algorithms.</source>
        <translation>Zeigen, wo und warum Bresenham und DDA bei einer Linie abweichen, oder Clipping, Füllung oder Kurve mit zwei Algorithmen durchrechnen.</translation>
    </message>
    <message>
        <source>--size “%1” is not a size. Write the width and the height, such as 32x24.</source>
        <translation>--size „%1“ ist keine Größe. Gib Breite und Höhe an, etwa 32x24.</translation>
    </message>
    <message>
        <source>Draw an SVG at this size.</source>
        <translation>Ein SVG in dieser Größe zeichnen.</translation>
    </message>
    <message>
        <source>In an SVG, write shape layers as paths.</source>
        <translation>In einem SVG Formebenen als Pfade schreiben.</translation>
    </message>
    <message>
        <source>Rows of pixels, parted by slashes.</source>
        <translation>Pixelzeilen, durch Schrägstriche getrennt.</translation>
    </message>
    <message>
        <source>The same from a text file, a row a line.</source>
        <translation>Dasselbe aus einer Textdatei, Zeile für Zeile.</translation>
    </message>
    <message>
        <source>--%1 has no effect on this shape.</source>
        <translation>--%1 hat bei dieser Form keine Wirkung.</translation>
    </message>
    <message>
        <source>Give either --grid or --grid-file, not both.</source>
        <translation>Gib entweder --grid oder --grid-file an, nicht beides.</translation>
    </message>
    <message>
        <source>--step is %1, but the last step is %2.</source>
        <translation>--step ist %1, aber der letzte Schritt ist %2.</translation>
    </message>
    <message>
        <source>--%1 has no effect on this format.</source>
        <translation>--%1 hat bei diesem Format keine Wirkung.</translation>
    </message>
    <message>
        <source>In a PDF, SVG or PNG, explain only this step. A GIF has them all.</source>
        <translation>In PDF, SVG oder PNG nur diesen Schritt erklären. Ein GIF enthält alle.</translation>
    </message>
    <message>
        <source>In a PDF or a picture, draw y downward, as on a screen.</source>
        <translation>In einem PDF oder Bild y nach unten zeichnen, wie am Bildschirm.</translation>
    </message>
    <message>
        <source>A key has the exercises and the method, so give neither with it.</source>
        <translation>Ein Lösungsschlüssel enthält Aufgaben und Verfahren, gib also keines von beiden dazu an.</translation>
    </message>
    <message>
        <source>Name the worksheet’s key: --key FILE.</source>
        <translation>Gib den Lösungsschlüssel des Arbeitsblatts an: --key FILE.</translation>
    </message>
    <message>
        <source>Name the folder with the answers: --answers FOLDER.</source>
        <translation>Gib den Ordner mit den Antworten an: --answers FOLDER.</translation>
    </message>
    <message>
        <source>--feedback has no effect with --feedback-format none.</source>
        <translation>--feedback hat mit --feedback-format none keine Wirkung.</translation>
    </message>
    <message>
        <source>Name the folder for the feedback sheets: --feedback FOLDER.</source>
        <translation>Gib den Ordner für die Feedbackbögen an: --feedback FOLDER.</translation>
    </message>
    <message>
        <source>A worksheet’s key.json, in place of the exercise.</source>
        <translation>Die key.json eines Arbeitsblatts, anstelle der Aufgabe.</translation>
    </message>
    <message>
        <source>The folder with a file from each student.</source>
        <translation>Der Ordner mit einer Datei pro Person.</translation>
    </message>
    <message>
        <source>Write the marks to this CSV file instead of standard output.</source>
        <translation>Die Bewertungen in diese CSV-Datei statt auf die Standardausgabe schreiben.</translation>
    </message>
    <message>
        <source>Where the feedback sheets go. For marks.csv the default is marks-feedback.</source>
        <translation>Ziel der Feedbackbögen. Für marks.csv ist die Vorgabe marks-feedback.</translation>
    </message>
    <message>
        <source>The default is pdf.</source>
        <translation>Vorgabe ist pdf.</translation>
    </message>
    <message>
        <source>Mark a folder of answers, with a row and a feedback sheet for each.</source>
        <translation>Einen Ordner mit Antworten bewerten, mit je einer Zeile und einem Feedbackbogen.</translation>
    </message>
    <message>
        <source>List each pixel with the value that chose it, or each step of a clipping, a fill or a curve.</source>
        <translation>Jedes Pixel mit dem Wert auflisten, der es gewählt hat, oder jeden Schritt von Clipping, Füllung oder Kurve.</translation>
    </message>
    <message>
        <source>Say who it is for, with either --students N or --names FILE.</source>
        <translation>Gib an, für wen es ist: entweder mit --students N oder mit --names FILE.</translation>
    </message>
    <message>
        <source>Name the folder for the sheets and the key: --output FOLDER.</source>
        <translation>Gib den Ordner für Blätter und Lösungsschlüssel an: --output FOLDER.</translation>
    </message>
    <message>
        <source>How many numbered sheets to make.</source>
        <translation>Wie viele nummerierte Blätter erstellt werden.</translation>
    </message>
    <message>
        <source>A sheet for each name in this text or CSV file.</source>
        <translation>Ein Blatt für jeden Namen in dieser Text- oder CSV-Datei.</translation>
    </message>
    <message>
        <source>The same seed gives the same exercises. The default is 1.</source>
        <translation>Derselbe Startwert ergibt dieselben Aufgaben. Vorgabe ist 1.</translation>
    </message>
    <message>
        <source>Where the sheets and the key go, as PDF, LaTeX and JSON.</source>
        <translation>Ziel der Blätter und des Lösungsschlüssels, als PDF, LaTeX und JSON.</translation>
    </message>
    <message>
        <source>Set each student a different exercise like this one, with a key.</source>
        <translation>Jeder Person eine andere Aufgabe dieser Art stellen, mit Lösungsschlüssel.</translation>
    </message>
    <message>
        <source>The palette has no colour between a line&apos;s and the one beside it.</source>
        <translation>Die Palette hat keine Farbe zwischen der einer Linie und der daneben.</translation>
    </message>
    <message>
        <source>Choose a shape first, with the Select Shape tool.</source>
        <translation>Wähle zuerst eine Form mit dem Werkzeug „Form auswählen“.</translation>
    </message>
    <message>
        <source>Shapes %1</source>
        <translation>Formen %1</translation>
    </message>
    <message>
        <source>“%1” is not a shape layer. Layer ▸ New Shape Layer makes one.</source>
        <translation>„%1“ ist keine Formebene. Ebene ▸ Neue Formebene legt eine an.</translation>
    </message>
    <message>
        <source>This cel has no shapes.</source>
        <translation>Diese Zelle hat keine Formen.</translation>
    </message>
    <message>
        <source>The shapes would reach too far from the canvas.</source>
        <translation>Die Formen würden zu weit über die Leinwand hinausreichen.</translation>
    </message>
    <message>
        <source>A shape needs at least two points.</source>
        <translation>Eine Form braucht mindestens zwei Punkte.</translation>
    </message>
    <message>
        <source>Choose at least three frames: two keys, and those between them.</source>
        <translation>Wähle mindestens drei Frames: zwei Keyframes und die dazwischen.</translation>
    </message>
    <message>
        <source>Frame %1 has no shapes to begin a tween with.</source>
        <translation>Frame %1 hat keine Formen, mit denen ein Tween beginnen kann.</translation>
    </message>
    <message>
        <source>Only a key with shapes before and after it can be removed.</source>
        <translation>Nur ein Keyframe mit Formen davor und danach lässt sich entfernen.</translation>
    </message>
    <message>
        <source>One of its shapes has the wrong number of points, or no width.</source>
        <translation>Eine der Formen hat die falsche Anzahl Punkte oder keine Breite.</translation>
    </message>
    <message>
        <source>One of its shapes reaches past the limit of %L1 pixels from the corner.</source>
        <translation>Eine der Formen überschreitet die Grenze von %L1 Pixeln ab der Ecke.</translation>
    </message>
    <message>
        <source>Its shapes are past the limit of %L1 pixels of outline.</source>
        <translation>Die Formen überschreiten die Grenze von %L1 Pixeln Umriss.</translation>
    </message>
    <message>
        <source>A layer with shapes that are dithered, tiled or erase became pixels.</source>
        <translation>Eine Ebene mit Formen, die Rasterung, Kachelmodus oder Radieren nutzen, wurde zu Pixeln.</translation>
    </message>
    <message>
        <source>Hidden layers are left out.</source>
        <translation>Ausgeblendete Ebenen werden weggelassen.</translation>
    </message>
    <message>
        <source>Other programs will show it without its blend modes and z-indices.</source>
        <translation>Andere Programme zeigen es ohne Mischmodi und Z-Indizes.</translation>
    </message>
    <message>
        <source>it cannot be unpacked</source>
        <translation>sie lässt sich nicht entpacken</translation>
    </message>
    <message>
        <source>The file’s vector drawing would be replaced by what Octant made of it.</source>
        <translation>Die Vektorzeichnung der Datei würde durch das ersetzt, was Octant daraus gemacht hat.</translation>
    </message>
    <message>
        <source>Gradients are not supported, so each became its average colour.</source>
        <translation>Farbverläufe werden nicht unterstützt, daher wurde jeder zu seiner mittleren Farbe.</translation>
    </message>
    <message>
        <source>A stroke that is stretched one way has the same width all round.</source>
        <translation>Eine in eine Richtung gedehnte Kontur ist ringsum gleich breit.</translation>
    </message>
    <message>
        <source>Each pattern of dashes was cut to its first dash and gap.</source>
        <translation>Jedes Strichmuster wurde auf den ersten Strich und die erste Lücke gekürzt.</translation>
    </message>
    <message>
        <source>an element is out of place</source>
        <translation>ein Element steht an falscher Stelle</translation>
    </message>
    <message>
        <source>Its paths are past the limit of %L1 points.</source>
        <translation>Die Pfade überschreiten die Grenze von %L1 Punkten.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>It is past the limit of %L1 elements, counting each use of one.</source>
        <translation>Die Datei überschreitet die Grenze von %L1 Elementen, jede Verwendung mitgezählt.</translation>
    </message>
    <message>
        <source>It is XML, but not SVG.</source>
        <translation>Das ist XML, aber kein SVG.</translation>
    </message>
    <message>
        <source>Its viewBox is not four numbers that give an area.</source>
        <translation>Die viewBox besteht nicht aus vier Zahlen, die eine Fläche ergeben.</translation>
    </message>
    <message>
        <source>Its elements nest past the limit of %1 deep.</source>
        <translation>Die Elemente sind tiefer als die Grenze von %1 Stufen verschachtelt.</translation>
    </message>
    <message>
        <source>Its &lt;use&gt; elements form a loop, or nest past the limit of %1 deep.</source>
        <translation>Die &lt;use&gt;-Elemente bilden eine Schleife oder sind tiefer als die Grenze von %1 Stufen verschachtelt.</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>images</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>filters</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>masks</source>
        <translation>Masken</translation>
    </message>
    <message>
        <source>clip paths</source>
        <translation>Beschneidungspfade</translation>
    </message>
    <message>
        <source>patterns</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>markers</source>
        <translation>Markierungen</translation>
    </message>
    <message>
        <source>animation</source>
        <translation>Animation</translation>
    </message>
    <message>
        <source>nested &lt;svg&gt;</source>
        <translation>verschachteltes &lt;svg&gt;</translation>
    </message>
    <message>
        <source>A path has faulty data, and may be cut short.</source>
        <translation>Ein Pfad hat fehlerhafte Daten und ist womöglich unvollständig.</translation>
    </message>
    <message>
        <source>transforms in styles</source>
        <translation>Transformationen in Stilen</translation>
    </message>
    <message>
        <source>the colour “%1”</source>
        <translation>die Farbe „%1“</translation>
    </message>
    <message>
        <source>A group’s opacity went to each of its shapes, which shows where they overlap.</source>
        <translation>Die Deckkraft einer Gruppe ging auf jede ihrer Formen über, was an Überlappungen sichtbar ist.</translation>
    </message>
    <message>
        <source>It refers to other files, which were not loaded.</source>
        <translation>Die Datei verweist auf andere Dateien, die nicht geladen wurden.</translation>
    </message>
    <message>
        <source>uses of what is missing or not supported</source>
        <translation>Verweise auf Fehlendes oder nicht Unterstütztes</translation>
    </message>
    <message>
        <source>Not supported, and left out: %1.</source>
        <translation>Nicht unterstützt und weggelassen: %1.</translation>
    </message>
    <message>
        <source>For paths, its name must end in .svg.</source>
        <translation>Für Pfade muss der Name auf .svg enden.</translation>
    </message>
    <message>
        <source>A sheet or a sequence cannot have paths.</source>
        <translation>Ein Spritesheet oder eine Bildfolge kann keine Pfade enthalten.</translation>
    </message>
    <message>
        <source>The selection is not a rectangle, so shape layers become pixels.</source>
        <translation>Die Auswahl ist kein Rechteck, daher werden Formebenen zu Pixeln.</translation>
    </message>
    <message>
        <source>Shape layers become pixels in this %1 file.</source>
        <translation>Formebenen werden in dieser %1-Datei zu Pixeln.</translation>
    </message>
    <message>
        <source>Only an SVG can be opened at a chosen size.</source>
        <translation>Nur ein SVG lässt sich in einer gewählten Größe öffnen.</translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation>Diesen Ordner gibt es nicht.</translation>
    </message>
    <message>
        <source>It has more than %1 files.</source>
        <translation>Der Ordner hat mehr als %1 Dateien.</translation>
    </message>
    <message>
        <source>It has no answers in it.</source>
        <translation>Der Ordner enthält keine Antworten.</translation>
    </message>
    <message>
        <source>One of %1 files for this sheet.</source>
        <translation>Eine von %1 Dateien für dieses Blatt.</translation>
    </message>
    <message>
        <source>It holds the answers. Choose another folder for the feedback.</source>
        <translation>Dort liegen die Antworten. Wähle einen anderen Ordner für das Feedback.</translation>
    </message>
    <message>
        <source>It is a broken link, or its name cannot be read.</source>
        <translation>Das ist eine defekte Verknüpfung, oder der Name ist nicht lesbar.</translation>
    </message>
    <message>
        <source>Feedback on %1</source>
        <translation>Feedback zu %1</translation>
    </message>
    <message>
        <source>Result: %1. Score: %2 %.</source>
        <translation>Ergebnis: %1. Erreicht: %2 %.</translation>
    </message>
    <message>
        <source>%1: step %2 of %3</source>
        <translation>%1: Schritt %2 von %3</translation>
    </message>
    <message>
        <source>A GIF shows at most %1 steps, and this figure takes %2.</source>
        <translation>Ein GIF zeigt höchstens %1 Schritte, und diese Figur braucht %2.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Key to the worksheet with seed %1.</source>
        <translation>Lösungsschlüssel zum Arbeitsblatt mit Startwert %1.</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Arbeitsblatt</translation>
    </message>
    <message>
        <source>Key to the worksheet</source>
        <translation>Lösungsschlüssel zum Arbeitsblatt</translation>
    </message>
    <message>
        <source>The table has no pixels. Add columns for x and y.</source>
        <translation>Die Tabelle hat keine Pixel. Füge Spalten für x und y hinzu.</translation>
    </message>
    <message>
        <source>No table was found: no line has both an x and a y. Give one pixel a row, as (x, y) or in x and y columns.</source>
        <translation>Keine Tabelle gefunden: Keine Zeile hat sowohl x als auch y. Gib ein Pixel pro Zeile an, als (x, y) oder in Spalten für x und y.</translation>
    </message>
    <message>
        <source>No table was found: the answer has no numbers.</source>
        <translation>Keine Tabelle gefunden: Die Antwort enthält keine Zahlen.</translation>
    </message>
    <message>
        <source>Line %1, “%2”, has only one of x and y as a number.</source>
        <translation>In Zeile %1, „%2“, ist von x und y nur eines eine Zahl.</translation>
    </message>
    <message>
        <source>It is a picture, a PDF or an old Office file. Save the table as .xlsx, CSV or text.</source>
        <translation>Das ist ein Bild, ein PDF oder eine alte Office-Datei. Speichere die Tabelle als .xlsx, CSV oder Text.</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>%1 has the first mistake.</source>
        <translation>%1 enthält den ersten Fehler.</translation>
    </message>
    <message numerus="yes">
        <source>%n more value(s) is/are wrong.</source>
        <translation>
            <numerusform>%n weiterer Wert ist falsch.</numerusform>
            <numerusform>%n weitere Werte sind falsch.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n later value(s) is/are off only because of an earlier mistake.</source>
        <translation>
            <numerusform>%n späterer Wert ist nur ein Folgefehler.</numerusform>
            <numerusform>%n spätere Werte sind nur Folgefehler.</numerusform>
        </translation>
    </message>
    <message>
        <source>Right as far as it was understood, by %1.</source>
        <translation>Richtig, soweit verstanden, nach %1.</translation>
    </message>
    <message>
        <source>Its values are rounded.</source>
        <translation>Die Werte sind gerundet.</translation>
    </message>
    <message>
        <source>Score: %1 %.</source>
        <translation>Erreicht: %1 %.</translation>
    </message>
    <message numerus="yes">
        <source>The answer lacks %n row(s).</source>
        <translation>
            <numerusform>Der Antwort fehlt %n Zeile.</numerusform>
            <numerusform>Der Antwort fehlen %n Zeilen.</numerusform>
        </translation>
    </message>
    <message>
        <source>the other branch</source>
        <translation>der andere Zweig</translation>
    </message>
    <message>
        <source>“%1” in line %2</source>
        <translation>„%1“ in Zeile %2</translation>
    </message>
    <message numerus="yes">
        <source>%n number(s) was/were not understood, and so not checked: %1.</source>
        <translation>
            <numerusform>%n Zahl wurde nicht verstanden und daher nicht geprüft: %1.</numerusform>
            <numerusform>%n Zahlen wurden nicht verstanden und daher nicht geprüft: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>follows</source>
        <translation>Folgefehler</translation>
    </message>
    <message>
        <source>not understood</source>
        <translation>nicht verstanden</translation>
    </message>
    <message>
        <source>your values</source>
        <translation>deine Werte</translation>
    </message>
    <message>
        <source>what belongs</source>
        <translation>richtig wäre</translation>
    </message>
    <message>
        <source>A complete table was asked for, so stopping early is a mistake.</source>
        <translation>Verlangt war eine vollständige Tabelle, daher ist vorzeitiges Aufhören ein Fehler.</translation>
    </message>
    <message>
        <source>The workbook is too large. The limits are %1 sheets of %2 rows, %3 columns and %4 MiB each.</source>
        <translation>Die Arbeitsmappe ist zu groß. Die Grenzen sind %1 Blätter mit je %2 Zeilen, %3 Spalten und %4 MiB.</translation>
    </message>
    <message>
        <source>A document type is not allowed.</source>
        <translation>Ein Dokumenttyp ist nicht erlaubt.</translation>
    </message>
    <message>
        <source>The workbook is damaged (%1: %2).</source>
        <translation>Die Arbeitsmappe ist beschädigt (%1: %2).</translation>
    </message>
    <message>
        <source>It is an archive, but not an .xlsx workbook. Save the table as .xlsx, CSV or text.</source>
        <translation>Das ist ein Archiv, aber keine .xlsx-Arbeitsmappe. Speichere die Tabelle als .xlsx, CSV oder Text.</translation>
    </message>
    <message>
        <source>It has no numbers. Give the result, the table, or both.</source>
        <translation>Die Antwort enthält keine Zahlen. Gib das Ergebnis, die Tabelle oder beides an.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>It is too long to check step by step. Give the result alone.</source>
        <translation>Das ist zu lang, um es schrittweise zu prüfen. Gib nur das Ergebnis an.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Herleitung</translation>
    </message>
    <message>
        <source>The last point has an X but no Y.</source>
        <translation>Der letzte Punkt hat ein X, aber kein Y.</translation>
    </message>
    <message numerus="yes">
        <source>Expected from %1 to %2 points, but found %n.</source>
        <translation>
            <numerusform>Erwartet wurden %1 bis %2 Punkte, gefunden wurde %n.</numerusform>
            <numerusform>Erwartet wurden %1 bis %2 Punkte, gefunden wurden %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 must be a number such as 3, 2.5 or 7/3, not “%2”.</source>
        <translation>%1 muss eine Zahl wie 3, 2.5 oder 7/3 sein, nicht „%2“.</translation>
    </message>
    <message>
        <source>The grid has no pixels. Give its rows, such as ###/#.#/###.</source>
        <translation>Das Raster hat keine Pixel. Gib seine Zeilen an, etwa ###/#.#/###.</translation>
    </message>
    <message>
        <source>The grid is %1 × %2 pixels, past the limit of %3 each way.</source>
        <translation>Das Raster hat %1 × %2 Pixel und überschreitet die Grenze von %3 je Richtung.</translation>
    </message>
    <message>
        <source>Row %1 of the grid must have only letters, digits and plain signs.</source>
        <translation>Zeile %1 des Rasters darf nur Buchstaben, Ziffern und einfache Zeichen enthalten.</translation>
    </message>
    <message>
        <source>Row %1 of the grid has %2 pixels, but the first has %3.</source>
        <translation>Zeile %1 des Rasters hat %2 Pixel, die erste aber %3.</translation>
    </message>
    <message>
        <source>%1 is %2, but must be from %3 to %4.</source>
        <translation>%1 ist %2, muss aber zwischen %3 und %4 liegen.</translation>
    </message>
    <message>
        <source>The candidate nearer the line is the right one.</source>
        <translation>Richtig ist der Kandidat, der näher an der Linie liegt.</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>unvollständig</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>unlesbar</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>What value of %1 chooses the pixel after %2?</source>
        <translation>Welcher Wert von %1 wählt das Pixel nach %2?</translation>
    </message>
    <message>
        <source>%1 = %2. Which pixel follows %3?</source>
        <translation>%1 = %2. Welches Pixel folgt auf %3?</translation>
    </message>
    <message>
        <source>Type a number, such as −4 or 12.25.</source>
        <translation>Gib eine Zahl ein, etwa −4 oder 12.25.</translation>
    </message>
    <message>
        <source>Not %1: the next pixel is %2 or %3.</source>
        <translation>Nicht %1: Das nächste Pixel ist %2 oder %3.</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Dabei gilt</translation>
    </message>
    <message>
        <source>The methods begin at opposite ends, and each is listed in its own order.</source>
        <translation>Die Verfahren beginnen an entgegengesetzten Enden, und jedes steht in seiner eigenen Reihenfolge.</translation>
    </message>
    <message>
        <source>It is not text. Save the list as CSV, or with a name on each line.</source>
        <translation>Das ist kein Text. Speichere die Liste als CSV oder mit einem Namen pro Zeile.</translation>
    </message>
    <message>
        <source>Line %1 has no name.</source>
        <translation>Zeile %1 enthält keinen Namen.</translation>
    </message>
    <message>
        <source>Line %1 is too long to be a name.</source>
        <translation>Zeile %1 ist zu lang für einen Namen.</translation>
    </message>
    <message>
        <source>It has no names.</source>
        <translation>Die Datei enthält keine Namen.</translation>
    </message>
    <message>
        <source>Its name fits more than one sheet. Rename it after its sheet’s number.</source>
        <translation>Der Dateiname passt zu mehreren Blättern. Benenne die Datei nach ihrer Blattnummer.</translation>
    </message>
    <message>
        <source>Bézier curve</source>
        <translation>Bézierkurve</translation>
    </message>
    <message>
        <source>How far along a Bézier curve, from 0 to 1. The default is 0.5.</source>
        <translation>Die Stelle auf einer Bézierkurve, von 0 bis 1. Vorgabe ist 0.5.</translation>
    </message>
    <message>
        <source>Cubic curve</source>
        <translation>Kubische Kurve</translation>
    </message>
    <message>
        <source>Quadratic curve</source>
        <translation>Quadratische Kurve</translation>
    </message>
    <message>
        <source>Curve with an inflection</source>
        <translation>Kurve mit Wendepunkt</translation>
    </message>
    <message>
        <source>Curve with a cusp</source>
        <translation>Kurve mit Spitze</translation>
    </message>
    <message>
        <source>Quartic curve</source>
        <translation>Kurve vierten Grades</translation>
    </message>
    <message>
        <source>Bézier curve with control points %1 at t = %2</source>
        <translation>Bézierkurve mit den Kontrollpunkten %1 bei t = %2</translation>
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
        <translation>Für eine Bézierkurve: de-casteljau oder bernstein.</translation>
    </message>
    <message>
        <source>quadratic</source>
        <translation>quadratisch</translation>
    </message>
    <message>
        <source>cubic</source>
        <translation>kubisch</translation>
    </message>
    <message>
        <source>Explain the Curve</source>
        <translation>Kurve erklären</translation>
    </message>
    <message>
        <source>degree n</source>
        <translation>Grad n</translation>
    </message>
    <message>
        <source>t and 1 − t were exchanged.</source>
        <translation>t und 1 − t wurden vertauscht.</translation>
    </message>
    <message>
        <source>curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>Interpolations</source>
        <translation>Interpolationen</translation>
    </message>
    <message>
        <source>level</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>nach</translation>
    </message>
    <message>
        <source>point at t</source>
        <translation>Punkt bei t</translation>
    </message>
    <message>
        <source>Replace each two neighbours A and B by (1 − t)·A + t·B, until one point is left.</source>
        <translation>Ersetze je zwei Nachbarn A und B durch (1 − t)·A + t·B, bis ein Punkt übrig ist.</translation>
    </message>
    <message>
        <source>Each new point lies the fraction t of the way along the orange segment. The last one is on the curve.</source>
        <translation>Jeder neue Punkt liegt beim Anteil t der orangen Strecke. Der letzte liegt auf der Kurve.</translation>
    </message>
    <message>
        <source>Writing each level in terms of the one before gives Bernstein&apos;s weights. Here it is for three control points; each further level multiplies by (1 − t) + t again.</source>
        <translation>Drückt man jede Stufe durch die vorige aus, ergeben sich Bernsteins Gewichte. Hier für drei Kontrollpunkte; jede weitere Stufe multipliziert erneut mit (1 − t) + t.</translation>
    </message>
    <message>
        <source>Interpolate along each side</source>
        <translation>Entlang jeder Seite interpolieren</translation>
    </message>
    <message>
        <source>Interpolate between the new points</source>
        <translation>Zwischen den neuen Punkten interpolieren</translation>
    </message>
    <message>
        <source>Substitute, and collect the terms</source>
        <translation>Einsetzen und zusammenfassen</translation>
    </message>
    <message>
        <source>construction</source>
        <translation>Konstruktion</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>control point</source>
        <translation>Kontrollpunkt</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>weighted point</source>
        <translation>gewichteter Punkt</translation>
    </message>
    <message>
        <source>sum so far</source>
        <translation>Zwischensumme</translation>
    </message>
    <message>
        <source>The weight of %1 is %2 = %3. It adds %4, which makes %5.</source>
        <translation>Das Gewicht von %1 ist %2 = %3. Es trägt %4 bei, das ergibt %5.</translation>
    </message>
    <message>
        <source>Add up the control points, each times its weight C(n, i)·t^i·(1 − t)^(n − i).</source>
        <translation>Addiere die Kontrollpunkte, jeden mal sein Gewicht C(n, i)·t^i·(1 − t)^(n − i).</translation>
    </message>
    <message>
        <source>Each control point pulls the point toward itself by its weight. The weights add up to 1.</source>
        <translation>Jeder Kontrollpunkt zieht den Punkt mit seinem Gewicht zu sich. Die Summe der Gewichte ist 1.</translation>
    </message>
    <message>
        <source>The weights are the terms of a power of 1, so the point is an average of the control points and stays inside their convex hull.</source>
        <translation>Die Gewichte sind die Terme einer Potenz von 1, also ist der Punkt ein Mittel der Kontrollpunkte und bleibt in ihrer konvexen Hülle.</translation>
    </message>
    <message>
        <source>Degree n</source>
        <translation>Grad n</translation>
    </message>
    <message>
        <source>Write 1 as a power</source>
        <translation>1 als Potenz schreiben</translation>
    </message>
    <message>
        <source>Expand it by the binomial theorem; term i is the weight of control point i</source>
        <translation>Nach dem binomischen Lehrsatz entwickeln; Term i ist das Gewicht von Kontrollpunkt i</translation>
    </message>
    <message>
        <source>weights</source>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>Bresenham’s d is 2p + 1, with x and y from before the step</source>
        <translation>Bresenhams d ist 2p + 1, mit x und y vor dem Schritt</translation>
    </message>
    <message>
        <source>added to %1</source>
        <translation>zu %1 addiert</translation>
    </message>
    <message>
        <source>region</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>plotted</source>
        <translation>gezeichnet</translation>
    </message>
    <message>
        <source>mirror points</source>
        <translation>Spiegelpunkte</translation>
    </message>
    <message>
        <source>(x, y) = %1 from the centre is the pixel %2.</source>
        <translation>(x, y) = %1 vom Mittelpunkt aus ist das Pixel %2.</translation>
    </message>
    <message>
        <source>x and y are measured from the centre, %1, which is added to plot a pixel</source>
        <translation>x und y werden vom Mittelpunkt %1 aus gemessen, der zum Zeichnen eines Pixels addiert wird</translation>
    </message>
    <message>
        <source>The sign of %1 tells on which side of the midpoint the curve passes.</source>
        <translation>Das Vorzeichen von %1 sagt, auf welcher Seite des Mittelpunkts der Kandidaten die Kurve verläuft.</translation>
    </message>
    <message>
        <source>next %1</source>
        <translation>danach %1</translation>
    </message>
    <message>
        <source>Gentle: |Δy| ≤ |Δx|</source>
        <translation>Flach: |Δy| ≤ |Δx|</translation>
    </message>
    <message>
        <source>Steep: |Δy| &gt; |Δx|</source>
        <translation>Steil: |Δy| &gt; |Δx|</translation>
    </message>
    <message>
        <source>The line runs from %1 to %2.</source>
        <translation>Die Linie verläuft von %1 nach %2.</translation>
    </message>
    <message>
        <source>Its mirror image from %1 to %2 rises to the right and takes the same decisions, so that is derived, and Δx and Δy lose their signs.</source>
        <translation>Ihr Spiegelbild von %1 nach %2 steigt nach rechts und trifft dieselben Entscheidungen. Daher wird dieses hergeleitet, und Δx und Δy verlieren ihre Vorzeichen.</translation>
    </message>
    <message>
        <source>The numbers are those of the first step, k = 0.</source>
        <translation>Die Zahlen sind die des ersten Schritts, k = 0.</translation>
    </message>
    <message>
        <source>The equation of the line</source>
        <translation>Die Geradengleichung</translation>
    </message>
    <message>
        <source>The true line, one step on from the pixel (x_k, y_k)</source>
        <translation>Die ideale Linie, einen Schritt nach dem Pixel (x_k, y_k)</translation>
    </message>
    <message>
        <source>Its distance from the candidate that stays</source>
        <translation>Ihr Abstand zum Kandidaten, der bleibt</translation>
    </message>
    <message>
        <source>Its distance from the candidate that steps</source>
        <translation>Ihr Abstand zum Kandidaten, der weiterrückt</translation>
    </message>
    <message>
        <source>Their difference is negative if staying is nearer</source>
        <translation>Die Differenz ist negativ, wenn Bleiben näher liegt</translation>
    </message>
    <message>
        <source>Scaling keeps the sign and clears the fraction</source>
        <translation>Skalieren erhält das Vorzeichen und beseitigt den Bruch</translation>
    </message>
    <message>
        <source>From one step to the next, c cancels</source>
        <translation>Von einem Schritt zum nächsten fällt c weg</translation>
    </message>
    <message>
        <source>The start lies on the line, which gives the first value</source>
        <translation>Der Startpunkt liegt auf der Linie, das ergibt den Anfangswert</translation>
    </message>
    <message>
        <source>Each step moves one pixel along the longer axis</source>
        <translation>Jeder Schritt geht ein Pixel entlang der längeren Achse</translation>
    </message>
    <message>
        <source>The other coordinate gains a constant, and is rounded to plot</source>
        <translation>Die andere Koordinate wächst um eine Konstante und wird zum Zeichnen gerundet</translation>
    </message>
    <message>
        <source>x and y are measured from the centre. One octant is traced, from (0, r) until x reaches y, and the other seven are its mirror images.</source>
        <translation>x und y werden vom Mittelpunkt aus gemessen. Ein Oktant wird berechnet, von (0, r) bis x den Wert y erreicht; die anderen sieben sind seine Spiegelbilder.</translation>
    </message>
    <message>
        <source>The octant from the top</source>
        <translation>Der Oktant ab dem obersten Punkt</translation>
    </message>
    <message>
        <source>f is negative inside the curve and positive outside</source>
        <translation>f ist innerhalb der Kurve negativ und außerhalb positiv</translation>
    </message>
    <message>
        <source>p is f at the midpoint of the two candidates</source>
        <translation>p ist f in der Mitte der beiden Kandidaten</translation>
    </message>
    <message>
        <source>If the midpoint is inside, y stays</source>
        <translation>Liegt die Mitte innen, bleibt y</translation>
    </message>
    <message>
        <source>If it is outside, y steps</source>
        <translation>Liegt sie außen, rückt y weiter</translation>
    </message>
    <message>
        <source>The first value drops its quarter, as every increment is whole</source>
        <translation>Beim Anfangswert entfällt das Viertel, da jedes Inkrement ganzzahlig ist</translation>
    </message>
    <message>
        <source>x and y are measured from the centre. %1 is negative inside the ellipse and positive outside. Here %2.</source>
        <translation>x und y werden vom Mittelpunkt aus gemessen. %1 ist innerhalb der Ellipse negativ und außerhalb positiv. Hier ist %2.</translation>
    </message>
    <message>
        <source>Region 1: gentle, x always steps</source>
        <translation>Bereich 1: flach, x rückt immer weiter</translation>
    </message>
    <message>
        <source>Region 2: steep, y always steps</source>
        <translation>Bereich 2: steil, y rückt immer weiter</translation>
    </message>
    <message>
        <source>The regions meet where the slope is −1</source>
        <translation>Die Bereiche treffen sich, wo die Steigung −1 ist</translation>
    </message>
    <message>
        <source>after %1</source>
        <translation>nach %1</translation>
    </message>
    <message>
        <source>If the other coordinate stays, with x and y after the step</source>
        <translation>Wenn die andere Koordinate bleibt, mit x und y nach dem Schritt</translation>
    </message>
    <message>
        <source>If it steps too</source>
        <translation>Wenn auch sie weiterrückt</translation>
    </message>
    <message>
        <source>Each region has its own first value</source>
        <translation>Jeder Bereich hat seinen eigenen Anfangswert</translation>
    </message>
    <message>
        <source>Region 1</source>
        <translation>Bereich 1</translation>
    </message>
    <message>
        <source>Region 2</source>
        <translation>Bereich 2</translation>
    </message>
    <message>
        <source>A = 2|Δy|, B = −2|Δx|, and (x₀, y₀) is the start</source>
        <translation>A = 2|Δy|, B = −2|Δx|, und (x₀, y₀) ist der Startpunkt</translation>
    </message>
    <message>
        <source>d is f at the midpoint of the two candidates</source>
        <translation>d ist f in der Mitte der beiden Kandidaten</translation>
    </message>
    <message>
        <source>|f| is a scaled distance, so d compares the candidates too</source>
        <translation>|f| ist ein skalierter Abstand, also vergleicht auch d die Kandidaten</translation>
    </message>
    <message>
        <source>Type one of: %1.</source>
        <translation>Gib eines davon ein: %1.</translation>
    </message>
    <message>
        <source>Type its bits.</source>
        <translation>Gib die Bits ein.</translation>
    </message>
    <message>
        <source>Type x, y.</source>
        <translation>Gib x, y ein.</translation>
    </message>
    <message>
        <source>Type each point as (x, y), or “none”.</source>
        <translation>Gib jeden Punkt als (x, y) ein, oder „none“.</translation>
    </message>
    <message>
        <source>Type the numbers in order, or “none”.</source>
        <translation>Gib die Zahlen der Reihe nach ein, oder „none“.</translation>
    </message>
    <message>
        <source>Type a number or a fraction.</source>
        <translation>Gib eine Zahl oder einen Bruch ein.</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>What is “%1”?</source>
        <translation>Was ist „%1“?</translation>
    </message>
    <message>
        <source>Not %1: it is %2.</source>
        <translation>Nicht %1, sondern %2.</translation>
    </message>
    <message>
        <source>One of its exercises has no sheet number.</source>
        <translation>Eine der Aufgaben hat keine Blattnummer.</translation>
    </message>
    <message>
        <source>Sheet %1: %2</source>
        <translation>Blatt %1: %2</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Blatt %1</translation>
    </message>
    <message>
        <source>A worksheet is for 1 to %1 students.</source>
        <translation>Ein Arbeitsblatt ist für 1 bis %1 Personen.</translation>
    </message>
    <message>
        <source>An exercise must take from 1 to %1 steps, and this one takes %2.</source>
        <translation>Eine Aufgabe muss 1 bis %1 Schritte haben, und diese hat %2.</translation>
    </message>
    <message>
        <source>Too few exercises are like this one: %1 were found for %2 students.</source>
        <translation>Zu wenige Aufgaben ähneln dieser: %1 wurden für %2 Personen gefunden.</translation>
    </message>
    <message>
        <source>It is a key from a later version of Octant.</source>
        <translation>Das ist ein Lösungsschlüssel aus einer neueren Version von Octant.</translation>
    </message>
    <message>
        <source>It is not the key.json of a worksheet.</source>
        <translation>Das ist nicht die key.json eines Arbeitsblatts.</translation>
    </message>
    <message>
        <source>Its shape, “%1”, is unknown.</source>
        <translation>Die Form „%1“ ist unbekannt.</translation>
    </message>
    <message>
        <source>Its method is unknown.</source>
        <translation>Das Verfahren ist unbekannt.</translation>
    </message>
    <message>
        <source>It has sheet %1 twice.</source>
        <translation>Blatt %1 kommt zweimal vor.</translation>
    </message>
    <message>
        <source>Work out the constants, fill in the table, and draw the result.</source>
        <translation>Berechne die Konstanten, fülle die Tabelle aus und zeichne das Ergebnis.</translation>
    </message>
    <message>
        <source>Work out the constants, fill in the table, and shade the pixels.</source>
        <translation>Berechne die Konstanten, fülle die Tabelle aus und male die Pixel aus.</translation>
    </message>
    <message>
        <source>If you hand in a file, name it after yourself or the number of this sheet.</source>
        <translation>Wenn du eine Datei abgibst, benenne sie nach dir oder nach der Nummer dieses Blatts.</translation>
    </message>
    <message>
        <source>Click the first point to close the path, or press Enter to leave it open.</source>
        <translation>Klicke auf den ersten Punkt, um den Pfad zu schließen, oder drücke Eingabe, um ihn offen zu lassen.</translation>
    </message>
    <message>
        <source>Fill Colour</source>
        <translation>Füllfarbe</translation>
    </message>
    <message>
        <source>Stroke Colour</source>
        <translation>Konturfarbe</translation>
    </message>
    <message>
        <source>Edit Shape</source>
        <translation>Form bearbeiten</translation>
    </message>
    <message>
        <source>Shift snaps to even runs: every N:1, and 3:2. Ctrl draws from the centre. Space moves it.</source>
        <translation>Umschalt rastet auf gleichmäßige Läufe ein: jedes N:1 und 3:2. Strg zeichnet aus der Mitte. Leertaste verschiebt.</translation>
    </message>
    <message>
        <source>Drag from end to end, then click two control points. The curve is clean, unless Exact is on.</source>
        <translation>Ziehe von Ende zu Ende und klicke dann zwei Kontrollpunkte. Die Kurve ist sauber, außer „Exakt“ ist an.</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>Zeichenfeder</translation>
    </message>
    <message>
        <source>Click for a corner, or drag for a smooth point. Click the first point to close the path, or press Enter.</source>
        <translation>Klicke für eine Ecke oder ziehe für einen glatten Punkt. Klicke auf den ersten Punkt, um den Pfad zu schließen, oder drücke Eingabe.</translation>
    </message>
    <message>
        <source>Select Shape</source>
        <translation>Form auswählen</translation>
    </message>
    <message>
        <source>On a shape layer. Shift adds. In the palette, the left button colours the stroke and the right the fill.</source>
        <translation>Auf einer Formebene. Umschalt fügt hinzu. In der Palette färbt die linke Taste die Kontur, die rechte die Füllung.</translation>
    </message>
    <message>
        <source>Flip and Rotate</source>
        <translation>Spiegeln und drehen</translation>
    </message>
    <message>
        <source>Shift with Wrapping</source>
        <translation>Umlaufend versetzen</translation>
    </message>
    <message>
        <source>Lines and Shapes</source>
        <translation>Linien und Formen</translation>
    </message>
    <message>
        <source>Selecting</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>Mirrors and Tiling</source>
        <translation>Spiegel und Kachelung</translation>
    </message>
    <message>
        <source>Slices</source>
        <translation>Slices</translation>
    </message>
    <message>
        <source>Go To</source>
        <translation>Gehe zu</translation>
    </message>
    <message>
        <source>Cels</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>Grids</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Bedienfelder</translation>
    </message>
    <message>
        <source>While this is on, the colour panel changes the chosen entry.</source>
        <translation>Solange dies an ist, ändert das Bedienfeld „Farben“ den gewählten Eintrag.</translation>
    </message>
    <message>
        <source>&amp;Tidy Lines…</source>
        <translation>Linien &amp;bereinigen…</translation>
    </message>
    <message>
        <source>&amp;Soften Lines…</source>
        <translation>Linien &amp;glätten…</translation>
    </message>
    <message>
        <source>New S&amp;hape Layer</source>
        <translation>Neue For&amp;mebene</translation>
    </message>
    <message>
        <source>What is drawn on it stays editable, and can be tweened.</source>
        <translation>Was darauf gezeichnet wird, bleibt bearbeitbar und lässt sich tweenen.</translation>
    </message>
    <message>
        <source>Sh&amp;ape</source>
        <translation>&amp;Form</translation>
    </message>
    <message>
        <source>T&amp;ween</source>
        <translation>T&amp;ween</translation>
    </message>
    <message>
        <source>Choose the &amp;Next Shape</source>
        <translation>&amp;Nächste Form wählen</translation>
    </message>
    <message>
        <source>Choose the Pre&amp;vious Shape</source>
        <translation>&amp;Vorige Form wählen</translation>
    </message>
    <message>
        <source>Edit &amp;Points</source>
        <translation>&amp;Punkte bearbeiten</translation>
    </message>
    <message>
        <source>Click the outline to add a point, or right-click one to remove it. Ctrl and a drag makes a point smooth.</source>
        <translation>Ein Klick auf den Umriss fügt einen Punkt hinzu, ein Rechtsklick auf einen Punkt entfernt ihn. Ziehen mit Strg macht einen Punkt glatt.</translation>
    </message>
    <message>
        <source>Type the Shape’s &amp;Angle</source>
        <translation>&amp;Winkel der Form eingeben</translation>
    </message>
    <message>
        <source>&amp;Stroke Shape with Primary</source>
        <translation>&amp;Kontur in Hauptfarbe</translation>
    </message>
    <message>
        <source>&amp;Fill Shape with Primary</source>
        <translation>&amp;Füllung in Hauptfarbe</translation>
    </message>
    <message>
        <source>Give Shape the Current &amp;Mirrors</source>
        <translation>Aktuelle &amp;Spiegel auf Form anwenden</translation>
    </message>
    <message>
        <source>&amp;Duplicate Shape</source>
        <translation>Form &amp;duplizieren</translation>
    </message>
    <message>
        <source>&amp;Raise Shape</source>
        <translation>Form an&amp;heben</translation>
    </message>
    <message>
        <source>&amp;Lower Shape</source>
        <translation>Form &amp;absenken</translation>
    </message>
    <message>
        <source>Ras&amp;terise Layer</source>
        <translation>Ebene &amp;rastern</translation>
    </message>
    <message>
        <source>Tween to a &amp;New Key…</source>
        <translation>Tween zu &amp;neuem Keyframe…</translation>
    </message>
    <message>
        <source>Adds frames and a key. Change the shapes there, and the frames between follow.</source>
        <translation>Fügt Frames und einen Keyframe hinzu. Ändere dort die Formen, und die Frames dazwischen folgen.</translation>
    </message>
    <message>
        <source>&amp;Tween the Chosen Frames</source>
        <translation>Gewählte Frames &amp;tweenen</translation>
    </message>
    <message>
        <source>Make &amp;Key</source>
        <translation>Zum &amp;Keyframe machen</translation>
    </message>
    <message>
        <source>&amp;Remove Key</source>
        <translation>Keyframe &amp;entfernen</translation>
    </message>
    <message>
        <source>Easing: &amp;Steady</source>
        <translation>Tempo: &amp;gleichmäßig</translation>
    </message>
    <message>
        <source>Easing: Speeding &amp;Up</source>
        <translation>Tempo: &amp;schneller werdend</translation>
    </message>
    <message>
        <source>Easing: Slowing &amp;Down</source>
        <translation>Tempo: &amp;langsamer werdend</translation>
    </message>
    <message>
        <source>Easing: Soft &amp;Ends</source>
        <translation>Tempo: &amp;weiche Enden</translation>
    </message>
    <message>
        <source>Easing: &amp;Overshooting</source>
        <translation>Tempo: ü&amp;berschwingend</translation>
    </message>
    <message>
        <source>Show &amp;Jaggies</source>
        <translation>&amp;Jaggies zeigen</translation>
    </message>
    <message>
        <source>Make &amp;Worksheets…</source>
        <translation>&amp;Arbeitsblätter erstellen…</translation>
    </message>
    <message>
        <source>&amp;Mark a Class…</source>
        <translation>Klasse &amp;bewerten…</translation>
    </message>
    <message>
        <source>Double: the line is whole without this pixel</source>
        <translation>Doppelpixel: Die Linie ist auch ohne dieses Pixel lückenlos</translation>
    </message>
    <message>
        <source>Jaggy: runs %1 → %2</source>
        <translation>Jaggy: Läufe %1 → %2</translation>
    </message>
    <message>
        <source>Transparent counts as</source>
        <translation>Transparent gilt als</translation>
    </message>
    <message>
        <source>“%1” is a shape layer, and this tool paints pixels.</source>
        <translation>„%1“ ist eine Formebene, und dieses Werkzeug malt Pixel.</translation>
    </message>
    <message>
        <source>A new layer above it leaves the shapes as they are.</source>
        <translation>Eine neue Ebene darüber lässt die Formen, wie sie sind.</translation>
    </message>
    <message>
        <source>Rasterising turns its shapes and tweens into ordinary pixels.</source>
        <translation>Rastern macht aus ihren Formen und Tweens gewöhnliche Pixel.</translation>
    </message>
    <message>
        <source>New Layer</source>
        <translation>Neue Ebene</translation>
    </message>
    <message>
        <source>Rasterise</source>
        <translation>Rastern</translation>
    </message>
    <message>
        <source>&amp;Frames between the keys:</source>
        <translation>&amp;Frames zwischen den Keyframes:</translation>
    </message>
    <message>
        <source>The panel now follows %1.</source>
        <translation>Das Bedienfeld folgt jetzt %1.</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>The sheets and the key are in “%1”.</source>
        <translation>Die Blätter und der Lösungsschlüssel liegen in „%1“.</translation>
    </message>
    <message>
        <source>This result has no pixels on the canvas.</source>
        <translation>Dieses Ergebnis hat keine Pixel auf der Leinwand.</translation>
    </message>
    <message>
        <source>The canvas has a clean curve, which differs a little from this textbook figure.</source>
        <translation>Auf der Leinwand ist eine saubere Kurve, die etwas von dieser Lehrbuchfigur abweicht.</translation>
    </message>
    <message>
        <source>Exact and clean pixels</source>
        <translation>Exakte und saubere Pixel</translation>
    </message>
    <message>
        <source>Exact runs: %1. Clean runs: %2.</source>
        <translation>Exakte Läufe: %1. Saubere Läufe: %2.</translation>
    </message>
    <message>
        <source>The exact and the clean curve have the same pixels.</source>
        <translation>Die exakte und die saubere Kurve haben dieselben Pixel.</translation>
    </message>
    <message>
        <source>Jaggies: %1 exact, %2 clean. A jaggy is a run whose length is out of order. The orange pixels differ.</source>
        <translation>Jaggies: %1 exakt, %2 sauber. Ein Jaggy ist ein Lauf, dessen Länge aus der Reihe fällt. Die orangen Pixel weichen ab.</translation>
    </message>
    <message>
        <source>Clean · jaggies: %1</source>
        <translation>Sauber · Jaggies: %1</translation>
    </message>
    <message>
        <source>Exact · jaggies: %1</source>
        <translation>Exakt · Jaggies: %1</translation>
    </message>
    <message>
        <source>step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>true line − pixel, in pixels</source>
        <translation>ideale Linie − Pixel, in Pixeln</translation>
    </message>
    <message>
        <source>points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Thema</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Bewertungen</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>Score, %</source>
        <translation>Erreicht, %</translation>
    </message>
    <message>
        <source>First mistake</source>
        <translation>Erster Fehler</translation>
    </message>
    <message>
        <source>The marks are in “%1”.</source>
        <translation>Die Bewertungen stehen in „%1“.</translation>
    </message>
    <message>
        <source>The feedback sheets are in “%1”.</source>
        <translation>Die Feedbackbögen liegen in „%1“.</translation>
    </message>
    <message numerus="yes">
        <source>%n feedback sheet(s) could not be written.</source>
        <translation>
            <numerusform>%n Feedbackbogen konnte nicht geschrieben werden.</numerusform>
            <numerusform>%n Feedbackbögen konnten nicht geschrieben werden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Accept &amp;only %1</source>
        <translation>&amp;Nur %1 akzeptieren</translation>
    </message>
    <message>
        <source>A worksheet’s &amp;key:</source>
        <translation>Ein &amp;Lösungsschlüssel:</translation>
    </message>
    <message>
        <source>Folder of answers</source>
        <translation>Ordner der Antworten</translation>
    </message>
    <message>
        <source>File for the marks</source>
        <translation>Datei für die Bewertungen</translation>
    </message>
    <message>
        <source>Mark a Class</source>
        <translation>Klasse bewerten</translation>
    </message>
    <message>
        <source>The &amp;exercise in the panel:</source>
        <translation>Die angezeigte &amp;Aufgabe:</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>&amp;Mark</source>
        <translation>&amp;Bewerten</translation>
    </message>
    <message>
        <source>Folder of &amp;answers:</source>
        <translation>&amp;Ordner der Antworten:</translation>
    </message>
    <message>
        <source>&amp;Save the marks as:</source>
        <translation>Bewertungen &amp;speichern als:</translation>
    </message>
    <message>
        <source>&amp;Feedback sheets:</source>
        <translation>&amp;Feedbackbögen:</translation>
    </message>
    <message>
        <source>Replace these files?</source>
        <translation>Diese Dateien ersetzen?</translation>
    </message>
    <message>
        <source>Marking…</source>
        <translation>Wird bewertet…</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Browse: %1</source>
        <translation>Wählen: %1</translation>
    </message>
    <message>
        <source>Work out the value first. It chooses the pixel.</source>
        <translation>Berechne zuerst den Wert. Er wählt das Pixel.</translation>
    </message>
    <message>
        <source>Choose a shape, or press New Exercise. Then work out each value, and the pixel or the point that follows from it.</source>
        <translation>Wähle eine Form oder drücke Neue Aufgabe. Berechne dann jeden Wert und das Pixel oder den Punkt, der daraus folgt.</translation>
    </message>
    <message>
        <source>This step as PDF</source>
        <translation>Dieser Schritt als PDF</translation>
    </message>
    <message>
        <source>This step as SVG</source>
        <translation>Dieser Schritt als SVG</translation>
    </message>
    <message>
        <source>This step as PNG</source>
        <translation>Dieser Schritt als PNG</translation>
    </message>
    <message>
        <source>All steps as GIF</source>
        <translation>Alle Schritte als GIF</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>From a &amp;list of names:</source>
        <translation>Aus einer Namens&amp;liste:</translation>
    </message>
    <message>
        <source>List of names</source>
        <translation>Namensliste</translation>
    </message>
    <message>
        <source>Folder for the worksheet</source>
        <translation>Ordner für das Arbeitsblatt</translation>
    </message>
    <message>
        <source>Make Worksheets</source>
        <translation>Arbeitsblätter erstellen</translation>
    </message>
    <message>
        <source>Each student gets a different exercise like the one in the panel, with as many steps.</source>
        <translation>Jede Person bekommt eine andere Aufgabe wie die angezeigte, mit gleich vielen Schritten.</translation>
    </message>
    <message>
        <source>&amp;Numbered sheets:</source>
        <translation>&amp;Nummerierte Blätter:</translation>
    </message>
    <message>
        <source>Number of sheets</source>
        <translation>Anzahl der Blätter</translation>
    </message>
    <message>
        <source>The same seed gives the same exercises.</source>
        <translation>Derselbe Startwert ergibt dieselben Aufgaben.</translation>
    </message>
    <message>
        <source>See&amp;d:</source>
        <translation>Start&amp;wert:</translation>
    </message>
    <message>
        <source>Save in the &amp;folder:</source>
        <translation>Im Or&amp;dner speichern:</translation>
    </message>
    <message>
        <source>Making worksheets…</source>
        <translation>Arbeitsblätter werden erstellt…</translation>
    </message>
    <message>
        <source>Size for “%1”</source>
        <translation>Größe für „%1“</translation>
    </message>
    <message>
        <source>Shape: %1</source>
        <translation>Form: %1</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>No stroke</source>
        <translation>Ohne Kontur</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exakt</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Antialias</source>
        <translation>Glätten</translation>
    </message>
    <message>
        <source>Draw Wu&apos;s line: two pixels at each step share the colour.</source>
        <translation>Wus Linie zeichnen: In jedem Schritt teilen sich zwei Pixel die Farbe.</translation>
    </message>
    <message>
        <source>A shape layer has only hard edges. Choose a pixel layer to antialias.</source>
        <translation>Eine Formebene hat nur harte Kanten. Wähle zum Glätten eine Pixelebene.</translation>
    </message>
    <message>
        <source>Clean</source>
        <translation>Sauber</translation>
    </message>
    <message>
        <source>Repair the doubles and jaggies of a stroke when it ends.</source>
        <translation>Doppelpixel und Jaggies eines Strichs beheben, sobald er endet.</translation>
    </message>
    <message>
        <source>Take the nearest pixels, jaggies and all. Otherwise curves are drawn clean.</source>
        <translation>Die nächstgelegenen Pixel nehmen, samt Jaggies. Sonst werden Kurven sauber gezeichnet.</translation>
    </message>
    <message>
        <source>%1, frame %2, in-between</source>
        <translation>%1, Frame %2, Zwischenbild</translation>
    </message>
    <message>
        <source>%1, frame %2, key</source>
        <translation>%1, Frame %2, Keyframe</translation>
    </message>
    <message>
        <source>The sheet asks for the decision value too. Steps without it: %1.</source>
        <translation>Das Blatt verlangt auch den Entscheidungswert. Schritte ohne ihn: %1.</translation>
    </message>
    <message>
        <source>The sheet asks for the running value too. Steps without it: %1.</source>
        <translation>Das Blatt verlangt auch den laufenden Wert. Schritte ohne ihn: %1.</translation>
    </message>
    <message>
        <source>with numbers not checked: %1</source>
        <translation>mit ungeprüften Zahlen: %1</translation>
    </message>
    <message>
        <source>Its name matches nobody in the key. Rename it after its student, or its sheet’s number alone.</source>
        <translation>Der Dateiname passt zu niemandem im Lösungsschlüssel. Benenne die Datei nach der Person oder nur nach der Blattnummer.</translation>
    </message>
    <message>
        <source>Antialiased line</source>
        <translation>Geglättete Linie</translation>
    </message>
    <message>
        <source>A shallow line</source>
        <translation>Eine flache Linie</translation>
    </message>
    <message>
        <source>A steep line, with a tie at every other step</source>
        <translation>Eine steile Linie mit Gleichstand in jedem zweiten Schritt</translation>
    </message>
    <message>
        <source>Ends between pixels</source>
        <translation>Enden zwischen Pixeln</translation>
    </message>
    <message>
        <source>A flat line between two rows</source>
        <translation>Eine waagerechte Linie zwischen zwei Zeilen</translation>
    </message>
    <message>
        <source>Antialiased line from %1 to %2</source>
        <translation>Geglättete Linie von %1 nach %2</translation>
    </message>
    <message>
        <source>Wu</source>
        <translation>Wu</translation>
    </message>
    <message>
        <source>Explain the Antialiasing</source>
        <translation>Antialiasing erklären</translation>
    </message>
    <message>
        <source>The point at t = %1 is %2, both by de Casteljau (interpolations: %3) and by Bernstein (weights: %4).</source>
        <translation>Der Punkt bei t = %1 ist %2, sowohl nach de Casteljau (Interpolationen: %3) als auch nach Bernstein (Gewichte: %4).</translation>
    </message>
    <message>
        <source>Line clipping</source>
        <translation>Linien-Clipping</translation>
    </message>
    <message>
        <source>Both ends outside</source>
        <translation>Beide Enden außen</translation>
    </message>
    <message>
        <source>One end inside</source>
        <translation>Ein Ende innen</translation>
    </message>
    <message>
        <source>Four cuts</source>
        <translation>Vier Schnitte</translation>
    </message>
    <message>
        <source>Wholly inside</source>
        <translation>Ganz innen</translation>
    </message>
    <message>
        <source>Rejected at once</source>
        <translation>Sofort verworfen</translation>
    </message>
    <message>
        <source>Missing a corner</source>
        <translation>An einer Ecke vorbei</translation>
    </message>
    <message>
        <source>Along an edge</source>
        <translation>Entlang einer Kante</translation>
    </message>
    <message>
        <source>Pixels that rounding moves</source>
        <translation>Durch Rundung versetzte Pixel</translation>
    </message>
    <message>
        <source>Line from %1 to %2 in the window %3</source>
        <translation>Linie von %1 nach %2 im Fenster %3</translation>
    </message>
    <message>
        <source>clip-line takes cohen-sutherland, liang-barsky or clip-then-round.</source>
        <translation>clip-line erlaubt cohen-sutherland, liang-barsky oder clip-then-round.</translation>
    </message>
    <message>
        <source>One end outside</source>
        <translation>Ein Ende außen</translation>
    </message>
    <message>
        <source>No part of the line is in the window.</source>
        <translation>Kein Teil der Linie liegt im Fenster.</translation>
    </message>
    <message>
        <source>Only the point %1 is in the window.</source>
        <translation>Nur der Punkt %1 liegt im Fenster.</translation>
    </message>
    <message>
        <source>The part from %1 to %2 is in the window.</source>
        <translation>Der Teil von %1 bis %2 liegt im Fenster.</translation>
    </message>
    <message>
        <source>Both methods agree. Divisions: Cohen–Sutherland %1, Liang–Barsky %2.</source>
        <translation>Beide Verfahren stimmen überein. Divisionen: Cohen–Sutherland %1, Liang–Barsky %2.</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Verworfen</translation>
    </message>
    <message>
        <source>In the window</source>
        <translation>Im Fenster</translation>
    </message>
    <message>
        <source>accept</source>
        <translation>annehmen</translation>
    </message>
    <message>
        <source>reject</source>
        <translation>verwerfen</translation>
    </message>
    <message>
        <source>The fractions of the crossings were cut off. Keep them until the end.</source>
        <translation>Die Nachkommastellen der Schnittpunkte wurden abgeschnitten. Behalte sie bis zum Schluss.</translation>
    </message>
    <message>
        <source>The formula for x was begun from y. It is x = x₀ + (y − y₀)·Δx / Δy.</source>
        <translation>Die Formel für x wurde mit y begonnen. Sie lautet x = x₀ + (y − y₀)·Δx / Δy.</translation>
    </message>
    <message>
        <source>x_max and y_max were exchanged.</source>
        <translation>x_max und y_max wurden vertauscht.</translation>
    </message>
    <message>
        <source>The window is empty: %1 is %2, which is less than %3, %4. Give it as XMIN YMIN XMAX YMAX.</source>
        <translation>Das Fenster ist leer: %1 ist %2 und damit kleiner als %3, %4. Gib es als XMIN YMIN XMAX YMAX an.</translation>
    </message>
    <message>
        <source>Explain the Clipping</source>
        <translation>Clipping erklären</translation>
    </message>
    <message>
        <source>As in the textbooks, “top” is the edge with the greatest y. On the canvas that is the lower one.</source>
        <translation>Wie in den Lehrbüchern ist „oben“ die Kante mit dem größten y. Auf der Leinwand ist das die untere.</translation>
    </message>
    <message>
        <source>The first crossing is on the line from %1 to %2.</source>
        <translation>Der erste Schnittpunkt liegt auf der Linie von %1 nach %2.</translation>
    </message>
    <message>
        <source>The %1 edge</source>
        <translation>Kante %1</translation>
    </message>
    <message>
        <source>Every point of a line has gone the same share of Δx as of Δy</source>
        <translation>Jeder Punkt einer Linie hat denselben Anteil von Δx wie von Δy zurückgelegt</translation>
    </message>
    <message>
        <source>An edge fixes one coordinate, so solve for the other</source>
        <translation>Eine Kante legt eine Koordinate fest, also nach der anderen auflösen</translation>
    </message>
    <message>
        <source>left</source>
        <translation>links</translation>
    </message>
    <message>
        <source>bottom</source>
        <translation>unten</translation>
    </message>
    <message>
        <source>top</source>
        <translation>oben</translation>
    </message>
    <message>
        <source>Polygon clipping</source>
        <translation>Polygon-Clipping</translation>
    </message>
    <message>
        <source>A triangle</source>
        <translation>Ein Dreieck</translation>
    </message>
    <message>
        <source>A diamond over every edge</source>
        <translation>Eine Raute über alle Kanten</translation>
    </message>
    <message>
        <source>Concave, cut in two</source>
        <translation>Konkav, zweigeteilt</translation>
    </message>
    <message>
        <source>Crossing itself</source>
        <translation>Selbstschneidend</translation>
    </message>
    <message>
        <source>Around the window</source>
        <translation>Um das Fenster herum</translation>
    </message>
    <message>
        <source>A vertex on an edge</source>
        <translation>Eine Ecke auf einer Kante</translation>
    </message>
    <message>
        <source>Polygon %1 in the window %2</source>
        <translation>Polygon %1 im Fenster %2</translation>
    </message>
    <message>
        <source>Clip the line, round its new ends, and draw between them by Bresenham’s method. Compare that with the whole line’s pixels in the window.</source>
        <translation>Clippe die Linie, runde ihre neuen Enden und zeichne dazwischen nach Bresenham. Vergleiche das mit den Pixeln der ganzen Linie im Fenster.</translation>
    </message>
    <message>
        <source>Squares are the whole line’s pixels, and dots those drawn between the rounded ends. Red frames mark the ones that differ.</source>
        <translation>Quadrate sind die Pixel der ganzen Linie, Punkte die zwischen den gerundeten Enden. Rote Rahmen markieren die Abweichungen.</translation>
    </message>
    <message>
        <source>Rounding changes no pixel.</source>
        <translation>Die Rundung ändert kein Pixel.</translation>
    </message>
    <message>
        <source>Rounding the clipped ends changes the line. Pixels lost: %1 of %2; gained: %3. Exact clipping keeps the whole line’s decision value, and changes none.</source>
        <translation>Das Runden der geclippten Enden ändert die Linie. Verlorene Pixel: %1 von %2; hinzugekommen: %3. Exaktes Clipping behält den Entscheidungswert der ganzen Linie und ändert keines.</translation>
    </message>
    <message>
        <source>The whole line is drawn between the pixels nearest its ends.</source>
        <translation>Die ganze Linie wird zwischen den Pixeln gezeichnet, die ihren Enden am nächsten liegen.</translation>
    </message>
    <message>
        <source>The table has the first %1 of the %2 steps that differ.</source>
        <translation>Die Tabelle zeigt die ersten %1 der %2 abweichenden Schritte.</translation>
    </message>
    <message>
        <source>The plot has the first %1 pixels.</source>
        <translation>Das Diagramm zeigt die ersten %1 Pixel.</translation>
    </message>
    <message>
        <source>Exact clipping</source>
        <translation>Exaktes Clipping</translation>
    </message>
    <message>
        <source>Clipped, then rounded</source>
        <translation>Geclippt, dann gerundet</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Enden</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Clipped</source>
        <translation>Geclippt</translation>
    </message>
    <message>
        <source>Rounded</source>
        <translation>Gerundet</translation>
    </message>
    <message>
        <source>After clipping, %1 is at %2. The nearest pixel is %3.</source>
        <translation>Nach dem Clipping liegt %1 bei %2. Das nächstgelegene Pixel ist %3.</translation>
    </message>
    <message>
        <source>Pixels that change</source>
        <translation>Geänderte Pixel</translation>
    </message>
    <message>
        <source>At %1 = %2, rounding loses %3 and gains %4.</source>
        <translation>Bei %1 = %2 geht durch Rundung %3 verloren und %4 kommt hinzu.</translation>
    </message>
    <message>
        <source>Clip, then round</source>
        <translation>Clippen, dann runden</translation>
    </message>
    <message>
        <source>Code bits</source>
        <translation>Codebits</translation>
    </message>
    <message>
        <source>bits top–bottom–right–left</source>
        <translation>Bits oben–unten–rechts–links</translation>
    </message>
    <message>
        <source>bits top–right–left–bottom</source>
        <translation>Bits oben–rechts–links–unten</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>top and bottom cut first</source>
        <translation>oben und unten zuerst</translation>
    </message>
    <message>
        <source>left and right cut first</source>
        <translation>links und rechts zuerst</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>Codes</translation>
    </message>
    <message>
        <source>Code of P₀</source>
        <translation>Code von P₀</translation>
    </message>
    <message>
        <source>Code of P₁</source>
        <translation>Code von P₁</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Kante</translation>
    </message>
    <message>
        <source>New point</source>
        <translation>Neuer Punkt</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>A code has a 1 for each edge that a point is beyond (%1)</source>
        <translation>Ein Code hat eine 1 für jede Kante, hinter der ein Punkt liegt (%1)</translation>
    </message>
    <message>
        <source>Accept if both are 0000, reject if their AND is not, else cut (%1)</source>
        <translation>Annehmen, wenn beide 0000 sind, verwerfen, wenn ihr AND es nicht ist, sonst schneiden (%1)</translation>
    </message>
    <message>
        <source>The codes alone decide this line.</source>
        <translation>Die Codes allein entscheiden über diese Linie.</translation>
    </message>
    <message>
        <source>If both ends are beyond one edge, so is all that lies between them</source>
        <translation>Liegen beide Enden hinter derselben Kante, dann auch alles dazwischen</translation>
    </message>
    <message>
        <source>Each region has its code. Blue is what is left of the line, and orange the edge that has just cut it.</source>
        <translation>Jeder Bereich hat seinen Code. Blau ist der Rest der Linie, orange die Kante, die sie eben geschnitten hat.</translation>
    </message>
    <message>
        <source>The code does not fit the point.</source>
        <translation>Der Code passt nicht zum Punkt.</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>schneiden</translation>
    </message>
    <message>
        <source>%1 is in the window, so its code is 0000.</source>
        <translation>%1 liegt im Fenster, der Code ist also 0000.</translation>
    </message>
    <message>
        <source>%1 is outside (%2), so its code is %3.</source>
        <translation>%1 liegt außerhalb (%2), der Code ist also %3.</translation>
    </message>
    <message>
        <source>Both codes are 0000: accept.</source>
        <translation>Beide Codes sind 0000: annehmen.</translation>
    </message>
    <message>
        <source>The AND is 0000, but an end is outside: cut.</source>
        <translation>Das AND ist 0000, aber ein Ende liegt außen: schneiden.</translation>
    </message>
    <message>
        <source>The AND is %1, so both ends are beyond one edge: reject.</source>
        <translation>Das AND ist %1, also liegen beide Enden hinter derselben Kante: verwerfen.</translation>
    </message>
    <message>
        <source>Move %1 to the %2 edge: %3.</source>
        <translation>Verschiebe %1 auf die Kante %2: %3.</translation>
    </message>
    <message>
        <source>Cohen–Sutherland</source>
        <translation>Cohen–Sutherland</translation>
    </message>
    <message>
        <source>Double steps</source>
        <translation>Doppelschritte</translation>
    </message>
    <message>
        <source>pattern</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>pixel 1</source>
        <translation>Pixel 1</translation>
    </message>
    <message>
        <source>pixel 2</source>
        <translation>Pixel 2</translation>
    </message>
    <message>
        <source>A flat step is %1, and a diagonal one also %2</source>
        <translation>Ein gerader Schritt ist %1, ein diagonaler zusätzlich %2</translation>
    </message>
    <message>
        <source>Pattern 1 is flat, flat; 2 is flat, diagonal; 3 is diagonal, flat; 4 is diagonal, diagonal</source>
        <translation>Muster 1 ist gerade, gerade; 2 ist gerade, diagonal; 3 ist diagonal, gerade; 4 ist diagonal, diagonal</translation>
    </message>
    <message>
        <source>Of the four patterns of two steps, a line uses at most three. Bresenham&apos;s decision value p for the second step tells the commonest from the others.</source>
        <translation>Von den vier Mustern aus zwei Schritten nutzt eine Linie höchstens drei. Bresenhams Entscheidungswert p für den zweiten Schritt trennt das häufigste von den anderen.</translation>
    </message>
    <message>
        <source>The first step is usually flat, or usually diagonal, and adds c to p</source>
        <translation>Der erste Schritt ist meist gerade oder meist diagonal und addiert c zu p</translation>
    </message>
    <message>
        <source>D = p + c then decides the second step, and p₀ = 2b − a</source>
        <translation>D = p + c entscheidet dann den zweiten Schritt, und p₀ = 2b − a</translation>
    </message>
    <message>
        <source>Two usual steps add c twice</source>
        <translation>Zwei übliche Schritte addieren c zweimal</translation>
    </message>
    <message>
        <source>Otherwise p = D − c says which step is diagonal, and there is one of each</source>
        <translation>Sonst sagt p = D − c, welcher Schritt diagonal ist, und es gibt je einen</translation>
    </message>
    <message>
        <source>Each pass draws two pixels, in one of four patterns.</source>
        <translation>Jeder Durchgang zeichnet zwei Pixel in einem von vier Mustern.</translation>
    </message>
    <message>
        <source>%1, so pattern %2: %3. The next D is %4 %5 = %6.</source>
        <translation>%1, also Muster %2: %3. Das nächste D ist %4 %5 = %6.</translation>
    </message>
    <message>
        <source>%1 %2 0 and D %3 %4</source>
        <translation>%1 %2 0 und D %3 %4</translation>
    </message>
    <message>
        <source>two flat steps</source>
        <translation>zwei gerade Schritte</translation>
    </message>
    <message>
        <source>two diagonal steps</source>
        <translation>zwei diagonale Schritte</translation>
    </message>
    <message>
        <source>flat, then diagonal</source>
        <translation>gerade, dann diagonal</translation>
    </message>
    <message>
        <source>diagonal, then flat</source>
        <translation>diagonal, dann gerade</translation>
    </message>
    <message>
        <source>One step is left. %1 %2 %3, so it is flat.</source>
        <translation>Ein Schritt bleibt. %1 %2 %3, also ist er gerade.</translation>
    </message>
    <message>
        <source>One step is left. %1 %2 %3, so it is diagonal.</source>
        <translation>Ein Schritt bleibt. %1 %2 %3, also ist er diagonal.</translation>
    </message>
    <message>
        <source>Faster lines</source>
        <translation>Schnellere Linien</translation>
    </message>
    <message>
        <source>Runs of two lengths</source>
        <translation>Läufe zweier Längen</translation>
    </message>
    <message>
        <source>Long runs, where run-slice gains most</source>
        <translation>Lange Läufe, wo Run-Slice am meisten gewinnt</translation>
    </message>
    <message>
        <source>Nearly diagonal, where it gains least</source>
        <translation>Fast diagonal, wo es am wenigsten gewinnt</translation>
    </message>
    <message>
        <source>A steep line with ties</source>
        <translation>Eine steile Linie mit Gleichständen</translation>
    </message>
    <message>
        <source>A line for which 8 bits are too few</source>
        <translation>Eine Linie, für die 8 Bit zu wenig sind</translation>
    </message>
    <message>
        <source>Run-slice</source>
        <translation>Run-Slice</translation>
    </message>
    <message>
        <source>Double-step</source>
        <translation>Doppelschritt</translation>
    </message>
    <message>
        <source>Fixed point</source>
        <translation>Festkomma</translation>
    </message>
    <message>
        <source>passes</source>
        <translation>Durchgänge</translation>
    </message>
    <message>
        <source>tests</source>
        <translation>Tests</translation>
    </message>
    <message>
        <source>shifts</source>
        <translation>Shifts</translation>
    </message>
    <message>
        <source>additions: %1</source>
        <translation>Additionen: %1</translation>
    </message>
    <message>
        <source>comparisons: %1</source>
        <translation>Vergleiche: %1</translation>
    </message>
    <message>
        <source>multiplications: %1</source>
        <translation>Multiplikationen: %1</translation>
    </message>
    <message>
        <source>shifts: %1</source>
        <translation>Shifts: %1</translation>
    </message>
    <message>
        <source>divisions: %1</source>
        <translation>Divisionen: %1</translation>
    </message>
    <message>
        <source>algorithm</source>
        <translation>Algorithmus</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>Operationen</translation>
    </message>
    <message>
        <source>%1 – %2.</source>
        <translation>%1 – %2.</translation>
    </message>
    <message>
        <source>The pixels are Bresenham&apos;s.</source>
        <translation>Die Pixel sind die von Bresenham.</translation>
    </message>
    <message>
        <source>Pixels that are not Bresenham&apos;s, for lack of bits: %1.</source>
        <translation>Pixel, die mangels Bits von Bresenham abweichen: %1.</translation>
    </message>
    <message>
        <source>%1 – %2. Bresenham – %3.</source>
        <translation>%1 – %2. Bresenham – %3.</translation>
    </message>
    <message>
        <source>this pass</source>
        <translation>dieser Durchgang</translation>
    </message>
    <message>
        <source>not Bresenham&apos;s</source>
        <translation>nicht wie Bresenham</translation>
    </message>
    <message>
        <source>Edges count for</source>
        <translation>Kanten gelten für</translation>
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
        <translation>links ≤ x &lt; rechts</translation>
    </message>
    <message>
        <source>left ≤ x ≤ right</source>
        <translation>links ≤ x ≤ rechts</translation>
    </message>
    <message>
        <source>rounded ends</source>
        <translation>gerundete Enden</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Nachbarn</translation>
    </message>
    <message>
        <source>four ways</source>
        <translation>4 Nachbarn</translation>
    </message>
    <message>
        <source>eight ways</source>
        <translation>8 Nachbarn</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Reihenfolge</translation>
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
        <translation>Umsetzung</translation>
    </message>
    <message>
        <source>by recursion</source>
        <translation>rekursiv</translation>
    </message>
    <message>
        <source>with a stack</source>
        <translation>mit Stapel</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>32 bits of fraction</source>
        <translation>32 Nachkommabits</translation>
    </message>
    <message>
        <source>16 bits of fraction</source>
        <translation>16 Nachkommabits</translation>
    </message>
    <message>
        <source>8 bits of fraction</source>
        <translation>8 Nachkommabits</translation>
    </message>
    <message>
        <source>sum</source>
        <translation>sum</translation>
    </message>
    <message>
        <source>whole part</source>
        <translation>ganzer Teil</translation>
    </message>
    <message>
        <source>pixel</source>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>one</source>
        <translation>one</translation>
    </message>
    <message>
        <source>The sum is the true line plus a half, so its whole part is the nearest pixel. The slope is a little too large, but on a short enough line that never reaches the next whole number.</source>
        <translation>Die Summe ist die ideale Linie plus ein Halb, ihr ganzer Teil also das nächstgelegene Pixel. Die Steigung ist etwas zu groß, doch auf einer hinreichend kurzen Linie reicht das nie bis zur nächsten ganzen Zahl.</translation>
    </message>
    <message>
        <source>After k steps, Bresenham has moved by the whole part of</source>
        <translation>Nach k Schritten ist Bresenham weitergerückt um den ganzen Teil von</translation>
    </message>
    <message>
        <source>That is whole, or short of the next whole number by at least</source>
        <translation>Das ist ganzzahlig, oder zur nächsten ganzen Zahl fehlt mindestens</translation>
    </message>
    <message>
        <source>Each step adds at most 1 / one too much, so all add at most</source>
        <translation>Jeder Schritt addiert höchstens 1 / one zu viel, alle zusammen also höchstens</translation>
    </message>
    <message>
        <source>The pixels are certain to be Bresenham&apos;s while</source>
        <translation>Die Pixel sind sicher die von Bresenham, solange</translation>
    </message>
    <message>
        <source>No pass makes a test, so the processor has no branch to guess wrongly.</source>
        <translation>Kein Durchgang enthält einen Test, also kann der Prozessor keinen Sprung falsch vorhersagen.</translation>
    </message>
    <message>
        <source>%1 bits are certain to be enough only for %2 steps.</source>
        <translation>%1 Bit reichen nur für %2 Schritte sicher aus.</translation>
    </message>
    <message>
        <source>sum = %1 = %2, which stands for %3. Its whole part, %4, gives %5.</source>
        <translation>sum = %1 = %2, was für %3 steht. Der ganze Teil, %4, ergibt %5.</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>The line is</source>
        <translation>Die Linie ist</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>u₁ is the greatest of 0 and each q/p with p &lt; 0. u₂ is the least of 1 and each q/p with p &gt; 0. Reject if u₁ &gt; u₂, or if an edge has p = 0 and q &lt; 0.</source>
        <translation>u₁ ist das Maximum von 0 und allen q/p mit p &lt; 0. u₂ ist das Minimum von 1 und allen q/p mit p &gt; 0. Verwirf, wenn u₁ &gt; u₂ ist oder eine Kante p = 0 und q &lt; 0 hat.</translation>
    </message>
    <message>
        <source>As u goes from 0 to 1, P(u) goes from P₀ to P₁.</source>
        <translation>Läuft u von 0 bis 1, so läuft P(u) von P₀ nach P₁.</translation>
    </message>
    <message>
        <source>Left, right, bottom, top</source>
        <translation>Links, rechts, unten, oben</translation>
    </message>
    <message>
        <source>A point of the line is in the window where four inequalities hold</source>
        <translation>Ein Punkt der Linie liegt im Fenster, wenn vier Ungleichungen gelten</translation>
    </message>
    <message>
        <source>All four have one form</source>
        <translation>Alle vier haben dieselbe Form</translation>
    </message>
    <message>
        <source>Dividing by a negative p turns the sign round, and gives a lower limit</source>
        <translation>Division durch ein negatives p kehrt die Ungleichung um und ergibt eine untere Schranke</translation>
    </message>
    <message>
        <source>Blue is the part from u₁ to u₂ so far. Orange is the edge at hand, and the place where the line meets it.</source>
        <translation>Blau ist der bisherige Teil von u₁ bis u₂. Orange sind die aktuelle Kante und die Stelle, an der die Linie sie trifft.</translation>
    </message>
    <message>
        <source>The sign is wrong: here p = %1 and q = %2.</source>
        <translation>Das Vorzeichen ist falsch: Hier ist p = %1 und q = %2.</translation>
    </message>
    <message>
        <source>That is p/q. The ratio is q/p.</source>
        <translation>Das ist p/q. Der Quotient ist q/p.</translation>
    </message>
    <message>
        <source>entering</source>
        <translation>eintretend</translation>
    </message>
    <message>
        <source>leaving</source>
        <translation>austretend</translation>
    </message>
    <message>
        <source>parallel</source>
        <translation>parallel</translation>
    </message>
    <message>
        <source>The line is parallel to this edge, and outside it.</source>
        <translation>Die Linie ist parallel zu dieser Kante und liegt außen.</translation>
    </message>
    <message>
        <source>The line is parallel to this edge, and inside it.</source>
        <translation>Die Linie ist parallel zu dieser Kante und liegt innen.</translation>
    </message>
    <message>
        <source>p &lt; 0, so the line enters at u = %1, and u₁ is %2.</source>
        <translation>p &lt; 0, also tritt die Linie bei u = %1 ein, und u₁ ist %2.</translation>
    </message>
    <message>
        <source>p &gt; 0, so the line leaves at u = %1, and u₂ is %2.</source>
        <translation>p &gt; 0, also tritt die Linie bei u = %1 aus, und u₂ ist %2.</translation>
    </message>
    <message>
        <source>An edge has p = 0 and q &lt; 0, so the line is wholly beyond it: reject.</source>
        <translation>Eine Kante hat p = 0 und q &lt; 0, also liegt die Linie ganz dahinter: verwerfen.</translation>
    </message>
    <message>
        <source>u₁ = %1 is greater than u₂ = %2: it leaves before it enters, so reject.</source>
        <translation>u₁ = %1 ist größer als u₂ = %2: Sie tritt aus, bevor sie eintritt, also verwerfen.</translation>
    </message>
    <message>
        <source>u₁ = %1 is not greater than u₂ = %2: accept the part between them.</source>
        <translation>u₁ = %1 ist nicht größer als u₂ = %2: den Teil dazwischen annehmen.</translation>
    </message>
    <message>
        <source>Liang–Barsky</source>
        <translation>Liang–Barsky</translation>
    </message>
    <message>
        <source>Polygon filling</source>
        <translation>Polygonfüllung</translation>
    </message>
    <message>
        <source>The polygon is %1 rows high, and at most %2 can be traced.</source>
        <translation>Das Polygon ist %1 Zeilen hoch, und höchstens %2 lassen sich durchrechnen.</translation>
    </message>
    <message>
        <source>Concave Polygon</source>
        <translation>Konkaves Polygon</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Dreieck</translation>
    </message>
    <message>
        <source>Star: Even-Odd or Non-Zero</source>
        <translation>Stern: Gerade-Ungerade oder Nicht-Null</translation>
    </message>
    <message>
        <source>Horizontal Edges</source>
        <translation>Waagerechte Kanten</translation>
    </message>
    <message>
        <source>Fill a polygon of %1 vertices</source>
        <translation>Ein Polygon mit %1 Ecken füllen</translation>
    </message>
    <message>
        <source>Fill the polygon %1</source>
        <translation>Das Polygon %1 füllen</translation>
    </message>
    <message>
        <source>Scan line, even-odd</source>
        <translation>Scanline, Gerade-Ungerade</translation>
    </message>
    <message>
        <source>Scan line, non-zero</source>
        <translation>Scanline, Nicht-Null</translation>
    </message>
    <message>
        <source>Explain the Fill</source>
        <translation>Füllung erklären</translation>
    </message>
    <message>
        <source>The canvas also paints the pixels of the outline.</source>
        <translation>Die Leinwand malt auch die Pixel des Umrisses.</translation>
    </message>
    <message>
        <source>Concave polygon</source>
        <translation>Konkaves Polygon</translation>
    </message>
    <message>
        <source>Self-crossing polygon</source>
        <translation>Selbstschneidendes Polygon</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>run(n) draws n pixels in line, and then %1 and %2</source>
        <translation>run(n) zeichnet n Pixel in einer Reihe, danach %1 und %2</translation>
    </message>
    <message>
        <source>Bresenham asks at every pixel whether the run ends. Run-slice works out where it ends, which leaves only two lengths to choose from.</source>
        <translation>Bresenham fragt bei jedem Pixel, ob der Lauf endet. Run-Slice berechnet, wo er endet, sodass nur zwei Längen zur Wahl bleiben.</translation>
    </message>
    <message>
        <source>Run j ends where the line is halfway to the next</source>
        <translation>Lauf j endet, wo die Linie auf halbem Weg zum nächsten ist</translation>
    </message>
    <message>
        <source>Those places are evenly spaced</source>
        <translation>Diese Stellen haben gleiche Abstände</translation>
    </message>
    <message>
        <source>With n pixels drawn, scale what is left by 2b</source>
        <translation>Nach n gezeichneten Pixeln den Rest mit 2b skalieren</translation>
    </message>
    <message>
        <source>A run of q leaves r / b more</source>
        <translation>Ein Lauf der Länge q lässt r / b mehr übrig</translation>
    </message>
    <message>
        <source>If that reaches past a pixel, the run takes it too</source>
        <translation>Reicht das über ein Pixel hinaus, nimmt der Lauf es dazu</translation>
    </message>
    <message>
        <source>Each pass draws a whole run. Between the first and the last, runs have only two lengths.</source>
        <translation>Jeder Durchgang zeichnet einen ganzen Lauf. Zwischen dem ersten und dem letzten haben Läufe nur zwei Längen.</translation>
    </message>
    <message>
        <source>The first run is about half as long as the others: n = %1 = %2. Then e = a − 2bn = %3.</source>
        <translation>Der erste Lauf ist etwa halb so lang wie die anderen: n = %1 = %2. Dann ist e = a − 2bn = %3.</translation>
    </message>
    <message>
        <source>e = %1, so the run is short: q = %2.</source>
        <translation>e = %1, also ist der Lauf kurz: q = %2.</translation>
    </message>
    <message>
        <source>e = %1, so the run is long: q + 1 = %2. Taking 2b from e leaves %3.</source>
        <translation>e = %1, also ist der Lauf lang: q + 1 = %2. Nach Abzug von 2b bleibt von e %3.</translation>
    </message>
    <message>
        <source>This run goes to the end of the line, so its length is %1.</source>
        <translation>Dieser Lauf reicht bis zum Ende der Linie, seine Länge ist also %1.</translation>
    </message>
    <message>
        <source>%1 was stepped with the wrong sign: its 1/m is %2.</source>
        <translation>%1 wurde mit falschem Vorzeichen weitergerückt: Ihr 1/m ist %2.</translation>
    </message>
    <message>
        <source>%1 was stepped by m, and not by 1/m = %2.</source>
        <translation>%1 wurde um m weitergerückt statt um 1/m = %2.</translation>
    </message>
    <message>
        <source>%1 was stepped before its row was filled.</source>
        <translation>%1 wurde weitergerückt, bevor die Zeile gefüllt war.</translation>
    </message>
    <message>
        <source>That is x at y max. An edge begins at its end with the smaller y.</source>
        <translation>Das ist x bei y max. Eine Kante beginnt an ihrem Ende mit dem kleineren y.</translation>
    </message>
    <message>
        <source>The sign is wrong: Δx and Δy must be taken in the same direction.</source>
        <translation>Das Vorzeichen ist falsch: Δx und Δy müssen in derselben Richtung gemessen werden.</translation>
    </message>
    <message>
        <source>That is m = Δy/Δx. From row to row, x changes by Δx/Δy.</source>
        <translation>Das ist m = Δy/Δx. Von Zeile zu Zeile ändert sich x um Δx/Δy.</translation>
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
        <translation>x bei y min</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Edge table</source>
        <translation>Kantentabelle</translation>
    </message>
    <message>
        <source>Every edge is horizontal, so the table is empty.</source>
        <translation>Alle Kanten sind waagerecht, daher ist die Tabelle leer.</translation>
    </message>
    <message>
        <source>%1 begins at %2, and has Δx = %3 and Δy = %4, so 1/m = Δx/Δy = %5.</source>
        <translation>%1 beginnt bei %2 und hat Δx = %3 und Δy = %4, also 1/m = Δx/Δy = %5.</translation>
    </message>
    <message>
        <source>Active edges</source>
        <translation>Aktive Kanten</translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation>Schnittpunkte</translation>
    </message>
    <message>
        <source>Winding</source>
        <translation>Umlaufzahl</translation>
    </message>
    <message>
        <source>Pixels (first, last)</source>
        <translation>Pixel (erstes, letztes)</translation>
    </message>
    <message>
        <source>Scan lines</source>
        <translation>Scanlines</translation>
    </message>
    <message>
        <source>Drop %1.</source>
        <translation>Entferne %1.</translation>
    </message>
    <message>
        <source>Add %1.</source>
        <translation>Füge %1 hinzu.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>Row %1 crosses %2.</source>
        <translation>Zeile %1 schneidet %2.</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>von %1 bis %2</translation>
    </message>
    <message>
        <source>Fill %1.</source>
        <translation>Fülle %1.</translation>
    </message>
    <message>
        <source>1/m = Δx/Δy. Horizontal edges are left out.</source>
        <translation>1/m = Δx/Δy. Waagerechte Kanten werden weggelassen.</translation>
    </message>
    <message>
        <source>An edge’s direction is 1 if y grows along it, and otherwise −1.</source>
        <translation>Die Richtung einer Kante ist 1, wenn y entlang der Kante wächst, sonst −1.</translation>
    </message>
    <message>
        <source>Each row is filled between the places where it crosses the border.</source>
        <translation>Jede Zeile wird zwischen ihren Schnittpunkten mit dem Rand gefüllt.</translation>
    </message>
    <message>
        <source>Along an edge, x is a linear function of y</source>
        <translation>Entlang einer Kante ist x eine lineare Funktion von y</translation>
    </message>
    <message>
        <source>So each crossing follows from the one before by an addition</source>
        <translation>Also folgt jeder Schnittpunkt durch eine Addition aus dem vorigen</translation>
    </message>
    <message>
        <source>An edge counts at one end only. A vertex is then one crossing where the border passes through the row, and two or none where it turns back</source>
        <translation>Eine Kante zählt nur an einem Ende. Eine Ecke ist dann ein Schnittpunkt, wo der Rand die Zeile durchquert, und zwei oder keiner, wo er umkehrt</translation>
    </message>
    <message>
        <source>A row begins outside, and each crossing changes the winding number w by one</source>
        <translation>Eine Zeile beginnt außen, und jeder Schnittpunkt ändert die Umlaufzahl w um eins</translation>
    </message>
    <message>
        <source>inside ⇔ w is odd</source>
        <translation>innen ⇔ w ist ungerade</translation>
    </message>
    <message>
        <source>inside ⇔ w ≠ 0</source>
        <translation>innen ⇔ w ≠ 0</translation>
    </message>
    <message>
        <source>The active edges are orange, with a dot where the dashed row crosses each.</source>
        <translation>Die aktiven Kanten sind orange, mit einem Punkt, wo die gestrichelte Zeile sie schneidet.</translation>
    </message>
    <message>
        <source>Rows: %1. Spans: %2. Pixels: %3.</source>
        <translation>Zeilen: %1. Spannen: %2. Pixel: %3.</translation>
    </message>
    <message>
        <source>Even-odd and non-zero fill the same pixels.</source>
        <translation>Gerade-Ungerade und Nicht-Null füllen dieselben Pixel.</translation>
    </message>
    <message>
        <source>Non-zero fills %1, since the border winds around some an even number of times.</source>
        <translation>Nicht-Null füllt %1, da der Rand manche eine gerade Anzahl von Malen umläuft.</translation>
    </message>
    <message>
        <source>Even-odd fills %1, since the border winds around some an even number of times.</source>
        <translation>Gerade-Ungerade füllt %1, da der Rand manche eine gerade Anzahl von Malen umläuft.</translation>
    </message>
    <message>
        <source>Crossing</source>
        <translation>Schnittpunkt</translation>
    </message>
    <message>
        <source>Non-zero only</source>
        <translation>Nur Nicht-Null</translation>
    </message>
    <message>
        <source>These are the spans of the other fill rule.</source>
        <translation>Das sind die Spannen der anderen Füllregel.</translation>
    </message>
    <message>
        <source>Seed filling</source>
        <translation>Saatfüllung</translation>
    </message>
    <message>
        <source>A character for each pixel: # is the boundary, and any other is a colour.</source>
        <translation>Ein Zeichen pro Pixel: # ist der Rand, jedes andere eine Farbe.</translation>
    </message>
    <message>
        <source>The seed %1 is outside the grid, which runs from (0, 0) to %2.</source>
        <translation>Der Saatpunkt %1 liegt außerhalb des Rasters, das von (0, 0) bis %2 reicht.</translation>
    </message>
    <message>
        <source>Leak Through a Diagonal</source>
        <translation>Leck durch eine Diagonale</translation>
    </message>
    <message>
        <source>Island: Flood or Boundary</source>
        <translation>Insel: Flut- oder Randfüllung</translation>
    </message>
    <message>
        <source>Comb: Pixels or Spans</source>
        <translation>Kamm: Pixel oder Spannen</translation>
    </message>
    <message>
        <source>Fill from the seed %1 in a grid of %2 × %3</source>
        <translation>Vom Saatpunkt %1 aus in einem Raster von %2 × %3 füllen</translation>
    </message>
    <message>
        <source>Flood fill</source>
        <translation>Flutfüllung</translation>
    </message>
    <message>
        <source>Boundary fill</source>
        <translation>Randfüllung</translation>
    </message>
    <message>
        <source>Span fill</source>
        <translation>Spannenfüllung</translation>
    </message>
    <message>
        <source>The area goes on beyond these %1 × %2 pixels.</source>
        <translation>Die Fläche reicht über diese %1 × %2 Pixel hinaus.</translation>
    </message>
    <message>
        <source>(0, 0) here is %1 on the canvas.</source>
        <translation>(0, 0) hier ist %1 auf der Leinwand.</translation>
    </message>
    <message>
        <source>Closed area</source>
        <translation>Geschlossene Fläche</translation>
    </message>
    <message>
        <source>Area with a diagonal gap</source>
        <translation>Fläche mit diagonaler Lücke</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Saatpunkt</translation>
    </message>
    <message>
        <source>Pixel</source>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>Left, right</source>
        <translation>Links, rechts</translation>
    </message>
    <message>
        <source>Called from</source>
        <translation>Aufruf von</translation>
    </message>
    <message>
        <source>Pushed</source>
        <translation>Abgelegt</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>The seed is on the boundary, so nothing is painted.</source>
        <translation>Der Saatpunkt liegt auf dem Rand, daher wird nichts gefärbt.</translation>
    </message>
    <message>
        <source>Pop %1, and paint its row from x = %2 to %3.</source>
        <translation>Nimm %1 vom Stapel und färbe seine Zeile von x = %2 bis %3.</translation>
    </message>
    <message>
        <source>Pop %1 and paint it.</source>
        <translation>Nimm %1 vom Stapel und färbe es.</translation>
    </message>
    <message>
        <source>Paint the seed %1.</source>
        <translation>Färbe den Saatpunkt %1.</translation>
    </message>
    <message>
        <source>Paint %1, the first open neighbour of %2.</source>
        <translation>Färbe %1, den ersten freien Nachbarn von %2.</translation>
    </message>
    <message>
        <source>Push %1.</source>
        <translation>Lege %1 auf den Stapel.</translation>
    </message>
    <message>
        <source>Calls open: %1.</source>
        <translation>Offene Aufrufe: %1.</translation>
    </message>
    <message>
        <source>On the stack: %1.</source>
        <translation>Auf dem Stapel: %1.</translation>
    </message>
    <message>
        <source>Here the fill leaks through a diagonal.</source>
        <translation>Hier läuft die Füllung durch eine Diagonale aus.</translation>
    </message>
    <message>
        <source>seed</source>
        <translation>Saatpunkt</translation>
    </message>
    <message>
        <source>A seed fill searches the graph of open pixels and their neighbours.</source>
        <translation>Eine Saatfüllung durchsucht den Graphen der freien Pixel und ihrer Nachbarn.</translation>
    </message>
    <message>
        <source>Two pixels are neighbours if they share a side or, eight ways, a corner</source>
        <translation>Zwei Pixel sind Nachbarn, wenn sie eine Seite teilen oder, bei 8 Nachbarn, eine Ecke</translation>
    </message>
    <message>
        <source>Every open neighbour of a painted pixel is tried, so all that the seed can reach is painted. Painting closes a pixel, so the fill ends</source>
        <translation>Jeder freie Nachbar eines gefärbten Pixels wird geprüft, also wird alles gefärbt, was der Saatpunkt erreicht. Ein gefärbtes Pixel ist nicht mehr frei, also endet die Füllung</translation>
    </message>
    <message>
        <source>steps ≤ pixels</source>
        <translation>Schritte ≤ Pixel</translation>
    </message>
    <message>
        <source>A border whose pixels touch only at a corner stops four ways, but not eight</source>
        <translation>Ein Rand, dessen Pixel sich nur an einer Ecke berühren, hält bei 4 Nachbarn dicht, bei 8 nicht</translation>
    </message>
    <message>
        <source>leak = eight ways − four ways</source>
        <translation>Leck = 8 Nachbarn − 4 Nachbarn</translation>
    </message>
    <message>
        <source>leak = %1</source>
        <translation>Leck = %1</translation>
    </message>
    <message>
        <source>Numbers give the order. The newest pixels are orange, and the stack is green.</source>
        <translation>Zahlen geben die Reihenfolge an. Die neuesten Pixel sind orange, der Stapel ist grün.</translation>
    </message>
    <message>
        <source>Pixels: %1. Steps: %2. Greatest depth: %3.</source>
        <translation>Pixel: %1. Schritte: %2. Größte Tiefe: %3.</translation>
    </message>
    <message>
        <source>Recursion goes %1 deep.</source>
        <translation>Rekursion erreicht die Tiefe %1.</translation>
    </message>
    <message>
        <source>Spans go %1 deep.</source>
        <translation>Spannen erreichen die Tiefe %1.</translation>
    </message>
    <message>
        <source>Flood fill paints %1: only the seed’s colour.</source>
        <translation>Flutfüllung färbt %1: nur die Farbe des Saatpunkts.</translation>
    </message>
    <message>
        <source>Boundary fill paints %1: any colour but the boundary’s.</source>
        <translation>Randfüllung färbt %1: jede Farbe außer der des Rands.</translation>
    </message>
    <message>
        <source>Four ways and eight paint the same pixels.</source>
        <translation>Mit 4 und mit 8 Nachbarn werden dieselben Pixel gefärbt.</translation>
    </message>
    <message>
        <source>It leaks through the diagonal from %1 to %2, and paints %3 more than four ways.</source>
        <translation>Sie läuft durch die Diagonale von %1 nach %2 aus und färbt %3 mehr als mit 4 Nachbarn.</translation>
    </message>
    <message>
        <source>Eight ways would leak through the diagonal from %1 to %2, and paint %3 more.</source>
        <translation>Mit 8 Nachbarn liefe sie durch die Diagonale von %1 nach %2 aus und färbte %3 mehr.</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>Rand</translation>
    </message>
    <message>
        <source>Other colours</source>
        <translation>Andere Farben</translation>
    </message>
    <message>
        <source>Painted</source>
        <translation>Gefärbt</translation>
    </message>
    <message>
        <source>Leaked</source>
        <translation>Ausgelaufen</translation>
    </message>
    <message>
        <source>On the stack</source>
        <translation>Auf dem Stapel</translation>
    </message>
    <message>
        <source>Eight ways only</source>
        <translation>Nur mit 8 Nachbarn</translation>
    </message>
    <message>
        <source>These are the right pixels, but not once each in this method’s order.</source>
        <translation>Das sind die richtigen Pixel, aber nicht je einmal in der Reihenfolge dieses Verfahrens.</translation>
    </message>
    <message>
        <source>Four ways do not pass between pixels that touch at a corner.</source>
        <translation>Mit 4 Nachbarn geht es nicht zwischen Pixeln hindurch, die sich an einer Ecke berühren.</translation>
    </message>
    <message>
        <source>Eight ways also pass between pixels that touch at a corner.</source>
        <translation>Mit 8 Nachbarn geht es auch zwischen Pixeln hindurch, die sich an einer Ecke berühren.</translation>
    </message>
    <message>
        <source>A pixel is open if it is neither boundary nor painted.</source>
        <translation>Ein Pixel ist frei, wenn es weder Rand noch gefärbt ist.</translation>
    </message>
    <message>
        <source>A pixel is open if it still has the colour that the seed had.</source>
        <translation>Ein Pixel ist frei, wenn es noch die ursprüngliche Farbe des Saatpunkts hat.</translation>
    </message>
    <message>
        <source>The neighbours, in order: %1.</source>
        <translation>Die Nachbarn, der Reihe nach: %1.</translation>
    </message>
    <message>
        <source>The depth counts the calls that are open.</source>
        <translation>Die Tiefe zählt die offenen Aufrufe.</translation>
    </message>
    <message>
        <source>The depth counts what is on the stack after a step.</source>
        <translation>Die Tiefe zählt, was nach einem Schritt auf dem Stapel liegt.</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Durchgänge</translation>
    </message>
    <message>
        <source>edges left–right–bottom–top</source>
        <translation>Kanten links–rechts–unten–oben</translation>
    </message>
    <message>
        <source>clockwise from the left</source>
        <translation>von links im Uhrzeigersinn</translation>
    </message>
    <message>
        <source>anticlockwise from the left</source>
        <translation>von links gegen den Uhrzeiger</translation>
    </message>
    <message>
        <source>On an edge</source>
        <translation>Auf einer Kante</translation>
    </message>
    <message>
        <source>the boundary is inside</source>
        <translation>der Rand zählt als innen</translation>
    </message>
    <message>
        <source>the boundary is outside</source>
        <translation>der Rand zählt als außen</translation>
    </message>
    <message>
        <source>First side</source>
        <translation>Erste Seite</translation>
    </message>
    <message>
        <source>from the last vertex</source>
        <translation>ab der letzten Ecke</translation>
    </message>
    <message>
        <source>from the first vertex</source>
        <translation>ab der ersten Ecke</translation>
    </message>
    <message>
        <source>After each pass</source>
        <translation>Nach jedem Durchgang</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>Ecken</translation>
    </message>
    <message>
        <source>The %1 edge leaves %2.</source>
        <translation>Nach der Kante %1 bleibt %2.</translation>
    </message>
    <message>
        <source>For each side S → P, output the crossing if there is one, and then P if it is inside</source>
        <translation>Für jede Seite S → P den Schnittpunkt ausgeben, falls es einen gibt, und dann P, falls es innen liegt</translation>
    </message>
    <message>
        <source>Green is the polygon that this pass was given, orange the edge and the side at hand, and blue the output so far.</source>
        <translation>Grün ist das Eingabepolygon dieses Durchgangs, orange die aktuelle Kante und Seite, blau die bisherige Ausgabe.</translation>
    </message>
    <message>
        <source>No part of the polygon is in the window.</source>
        <translation>Kein Teil des Polygons liegt im Fenster.</translation>
    </message>
    <message>
        <source>What is left has no area: %1.</source>
        <translation>Der Rest hat keine Fläche: %1.</translation>
    </message>
    <message>
        <source>The clipped polygon is %1.</source>
        <translation>Das geclippte Polygon ist %1.</translation>
    </message>
    <message>
        <source>The result runs both ways along an edge of the window. The method always gives one polygon, so separate parts stay joined there.</source>
        <translation>Das Ergebnis läuft an einer Fensterkante hin und zurück. Das Verfahren liefert immer ein einziges Polygon, daher bleiben getrennte Teile dort verbunden.</translation>
    </message>
    <message>
        <source>A side that comes in gives its end as well as the crossing.</source>
        <translation>Eine eintretende Seite liefert außer dem Schnittpunkt auch ihr Ende.</translation>
    </message>
    <message>
        <source>in → in</source>
        <translation>innen → innen</translation>
    </message>
    <message>
        <source>in → out</source>
        <translation>innen → außen</translation>
    </message>
    <message>
        <source>out → in</source>
        <translation>außen → innen</translation>
    </message>
    <message>
        <source>out → out</source>
        <translation>außen → außen</translation>
    </message>
    <message>
        <source>Clipped polygon</source>
        <translation>Geclipptes Polygon</translation>
    </message>
    <message>
        <source>The %1 edge, %2 = %3</source>
        <translation>Kante %1, %2 = %3</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Fall</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>%1 and %2 are both inside, so output the second.</source>
        <translation>%1 und %2 liegen beide innen, gib also den zweiten Punkt aus.</translation>
    </message>
    <message>
        <source>%1 and %2 are both outside, so output nothing.</source>
        <translation>%1 und %2 liegen beide außen, gib also nichts aus.</translation>
    </message>
    <message>
        <source>From %1 to %2 the side comes in, at %3. Output the crossing and the end.</source>
        <translation>Von %1 nach %2 tritt die Seite bei %3 ein. Gib den Schnittpunkt und das Ende aus.</translation>
    </message>
    <message>
        <source>From %1 to %2 the side goes out, at %3. Output the crossing.</source>
        <translation>Von %1 nach %2 tritt die Seite bei %3 aus. Gib den Schnittpunkt aus.</translation>
    </message>
    <message>
        <source>Sutherland–Hodgman</source>
        <translation>Sutherland–Hodgman</translation>
    </message>
    <message>
        <source>The line has %1 steps, but this topic works through at most %2.</source>
        <translation>Die Linie hat %1 Schritte, aber dieses Thema rechnet höchstens %2 durch.</translation>
    </message>
    <message>
        <source>This topic follows lines of up to %1 steps. Type the ends of a longer one.</source>
        <translation>Dieses Thema folgt Linien mit bis zu %1 Schritten. Gib die Enden einer längeren ein.</translation>
    </message>
    <message>
        <source>End pixels</source>
        <translation>Endpixel</translation>
    </message>
    <message>
        <source>the ends get half</source>
        <translation>Enden zur Hälfte</translation>
    </message>
    <message>
        <source>the ends get all</source>
        <translation>Enden voll</translation>
    </message>
    <message>
        <source>The two intensities are exchanged: the nearer pixel gets the larger share.</source>
        <translation>Die beiden Intensitäten sind vertauscht: Das nähere Pixel bekommt den größeren Anteil.</translation>
    </message>
    <message>
        <source>intensity 1</source>
        <translation>Intensität 1</translation>
    </message>
    <message>
        <source>intensity 2</source>
        <translation>Intensität 2</translation>
    </message>
    <message>
        <source>At %1 = %2 the line has %3 = %4, whose fraction is f = %5.</source>
        <translation>Bei %1 = %2 hat die Linie %3 = %4, mit dem Nachkommateil f = %5.</translation>
    </message>
    <message>
        <source>It ends here, and covers only w = %1 of this step.</source>
        <translation>Sie endet hier und deckt nur w = %1 dieses Schritts ab.</translation>
    </message>
    <message>
        <source>%1 gets %2 = %3, and %4 gets %5 = %6.</source>
        <translation>%1 bekommt %2 = %3, und %4 bekommt %5 = %6.</translation>
    </message>
    <message>
        <source>w is the part of a step that the line covers: 1, but ½ at a whole end</source>
        <translation>w ist der Teil eines Schritts, den die Linie abdeckt: 1, aber ½ an einem ganzzahligen Ende</translation>
    </message>
    <message>
        <source>Two pixels stand for the line at each step. Their intensities, a and b, are chosen so that the eye sees one pixel&apos;s worth of ink, exactly on the line.</source>
        <translation>In jedem Schritt stehen zwei Pixel für die Linie. Ihre Intensitäten a und b sind so gewählt, dass das Auge die Farbmenge eines Pixels genau auf der Linie sieht.</translation>
    </message>
    <message>
        <source>At %1 = %2</source>
        <translation>Bei %1 = %2</translation>
    </message>
    <message>
        <source>The line passes between pixels n and n + 1</source>
        <translation>Die Linie verläuft zwischen den Pixeln n und n + 1</translation>
    </message>
    <message>
        <source>Every step has the same ink</source>
        <translation>Jeder Schritt hat dieselbe Farbmenge</translation>
    </message>
    <message>
        <source>Its centre of gravity is on the line</source>
        <translation>Ihr Schwerpunkt liegt auf der Linie</translation>
    </message>
    <message>
        <source>Subtract n times the one from the other</source>
        <translation>Das n-Fache der einen Gleichung von der anderen abziehen</translation>
    </message>
    <message>
        <source>The first pixel has the rest</source>
        <translation>Das erste Pixel bekommt den Rest</translation>
    </message>
    <message>
        <source>The nearer a pixel&apos;s middle is to the line, the more intensity it gets.</source>
        <translation>Je näher die Mitte eines Pixels an der Linie liegt, desto mehr Intensität bekommt es.</translation>
    </message>
    <message>
        <source>Bresenham and DDA need whole ends, so theirs are rounded to %1 and %2.</source>
        <translation>Bresenham und DDA brauchen ganzzahlige Enden, daher werden ihre auf %1 und %2 gerundet.</translation>
    </message>
    <message>
        <source>Pixels lit: %1 by Wu, with a total intensity of %2, and %3 in full by Bresenham.</source>
        <translation>Gesetzte Pixel: %1 bei Wu, mit der Gesamtintensität %2, und %3 voll bei Bresenham.</translation>
    </message>
    <message>
        <source>DDA chooses the same as Bresenham.</source>
        <translation>DDA wählt dasselbe wie Bresenham.</translation>
    </message>
    <message>
        <source>Steps at which DDA differs from Bresenham: %1.</source>
        <translation>Schritte, in denen DDA von Bresenham abweicht: %1.</translation>
    </message>
    <message>
        <source>Bresenham and DDA</source>
        <translation>Bresenham und DDA</translation>
    </message>
    <message>
        <source>DDA, where it differs</source>
        <translation>DDA, wo es abweicht</translation>
    </message>
    <message>
        <source>The end pixels follow the other convention.</source>
        <translation>Die Endpixel folgen der anderen Konvention.</translation>
    </message>
    <message>
        <source>At an end, both intensities are multiplied by w = %1.</source>
        <translation>An einem Ende werden beide Intensitäten mit w = %1 multipliziert.</translation>
    </message>
    <message>
        <source>The first pixel is at floor(%1): round down, below zero too.</source>
        <translation>Das erste Pixel liegt bei floor(%1): abrunden, auch unter null.</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>right</source>
        <comment>edge</comment>
        <translation>rechts</translation>
    </message>
    <message>
        <source>Export with Aseprite’s options. Their order matters.</source>
        <translation>Mit Aseprites Optionen exportieren. Ihre Reihenfolge zählt.</translation>
    </message>
    <message>
        <source>Read “%1”.</source>
        <translation>„%1“ gelesen.</translation>
    </message>
    <message>
        <source>Would write “%1”.</source>
        <translation>Würde „%1“ schreiben.</translation>
    </message>
    <message>
        <source>Wrote “%1”.</source>
        <translation>„%1“ geschrieben.</translation>
    </message>
    <message>
        <source>This command writes it. Read it in a second one.</source>
        <translation>Dieser Befehl schreibt die Datei. Lies sie mit einem zweiten.</translation>
    </message>
    <message>
        <source>Name the file to read before --save-as.</source>
        <translation>Nenne die zu lesende Datei vor --save-as.</translation>
    </message>
    <message>
        <source>%1 holds only the last sprite. To save each, use {title}.</source>
        <translation>%1 enthält nur das letzte Sprite. Um jedes zu speichern, verwende {title}.</translation>
    </message>
    <message>
        <source>A sheet needs at least one file to read.</source>
        <translation>Ein Spritesheet braucht mindestens eine Datei zum Lesen.</translation>
    </message>
    <message>
        <source>--%1 “%2” is not in “%3”, which has: %4</source>
        <translation>--%1 „%2“ kommt in „%3“ nicht vor. Dort gibt es: %4</translation>
    </message>
    <message>
        <source>Only the first frame was read.</source>
        <translation>Nur der erste Frame wurde gelesen.</translation>
    </message>
    <message>
        <source>Scaling turns shape layers into pixels.</source>
        <translation>Skalieren macht aus Formebenen Pixel.</translation>
    </message>
    <message>
        <source>The sprite was made smaller.</source>
        <translation>Das Sprite wurde verkleinert.</translation>
    </message>
    <message>
        <source>The colour mode was changed.</source>
        <translation>Der Farbmodus wurde geändert.</translation>
    </message>
    <message>
        <source>The palette was replaced.</source>
        <translation>Die Palette wurde ersetzt.</translation>
    </message>
    <message>
        <source>Give the name of a file.</source>
        <translation>Gib einen Dateinamen an.</translation>
    </message>
    <message>
        <source>Write the last sprite, or with placeholders all since the last --save-as.</source>
        <translation>Das letzte Sprite schreiben, mit Platzhaltern alle seit dem letzten --save-as.</translation>
    </message>
    <message>
        <source>Give the last sprite this palette.</source>
        <translation>Dem letzten Sprite diese Palette geben.</translation>
    </message>
    <message>
        <source>Resize the sprites named so far.</source>
        <translation>Die bisher genannten Sprites skalieren.</translation>
    </message>
    <message>
        <source>Convert the sprites named so far.</source>
        <translation>Die bisher genannten Sprites umwandeln.</translation>
    </message>
    <message>
        <source>How a later --color-mode indexed mixes colours.</source>
        <translation>Wie ein späteres --color-mode indexed Farben mischt.</translation>
    </message>
    <message>
        <source>The pattern of ordered dithering.</source>
        <translation>Das Muster der geordneten Rasterung.</translation>
    </message>
    <message>
        <source>Only this layer, group or “group/layer”. May be repeated.</source>
        <translation>Nur diese Ebene, Gruppe oder „Gruppe/Ebene“. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Hide this layer or group. May be repeated.</source>
        <translation>Diese Ebene oder Gruppe ausblenden. Mehrfach möglich.</translation>
    </message>
    <message>
        <source>Show hidden layers too.</source>
        <translation>Auch ausgeblendete Ebenen zeigen.</translation>
    </message>
    <message>
        <source>Only these frames, counted from 0.</source>
        <translation>Nur diese Frames, ab 0 gezählt.</translation>
    </message>
    <message>
        <source>Save frames in the order of their tags’ directions and repeats.</source>
        <translation>Frames so speichern, wie Richtung und Wiederholungen ihrer Tags sie ordnen.</translation>
    </message>
    <message>
        <source>Read only the first frame, or one file of a numbered sequence.</source>
        <translation>Nur den ersten Frame lesen oder eine Datei einer nummerierten Folge.</translation>
    </message>
    <message>
        <source>Only this part of the canvas.</source>
        <translation>Nur dieser Teil der Leinwand.</translation>
    </message>
    <message>
        <source>Save only the area of this slice.</source>
        <translation>Nur den Bereich dieses Slice speichern.</translation>
    </message>
    <message>
        <source>Take each layer alone.</source>
        <translation>Jede Ebene einzeln nehmen.</translation>
    </message>
    <message>
        <source>Take each tag alone.</source>
        <translation>Jedes Tag einzeln nehmen.</translation>
    </message>
    <message>
        <source>Take each slice alone.</source>
        <translation>Jedes Slice einzeln nehmen.</translation>
    </message>
    <message>
        <source>Take each cell of the grid alone.</source>
        <translation>Jedes Feld des Rasters einzeln nehmen.</translation>
    </message>
    <message>
        <source>Take the tiles of the tilemap layers in place of the frames.</source>
        <translation>Statt der Frames die Kacheln der Kachelebenen nehmen.</translation>
    </message>
    <message>
        <source>Leave out empty frames.</source>
        <translation>Leere Frames weglassen.</translation>
    </message>
    <message>
        <source>Cut off empty borders: on a sheet, those of each frame.</source>
        <translation>Leere Ränder abschneiden: im Spritesheet die jedes Frames.</translation>
    </message>
    <message>
        <source>Cut off the border that is empty in every frame.</source>
        <translation>Den Rand abschneiden, der in jedem Frame leer ist.</translation>
    </message>
    <message>
        <source>Trim in whole cells of the grid.</source>
        <translation>Ränder in ganzen Feldern des Rasters entfernen.</translation>
    </message>
    <message>
        <source>Name files and frames so, such as {title}-{tag}-{frame001}.</source>
        <translation>Dateien und Frames so benennen, etwa {title}-{tag}-{frame001}.</translation>
    </message>
    <message>
        <source>Lay all sprites out on this picture.</source>
        <translation>Alle Sprites auf diesem Bild anordnen.</translation>
    </message>
    <message>
        <source>Describe the sheet here, and not on standard output.</source>
        <translation>Das Spritesheet hier beschreiben statt auf der Standardausgabe.</translation>
    </message>
    <message>
        <source>Key the frames by name, or list them.</source>
        <translation>Die Frames nach Namen ablegen oder als Liste.</translation>
    </message>
    <message>
        <source>The layout. The default is rows.</source>
        <translation>Die Anordnung. Vorgabe ist rows.</translation>
    </message>
    <message>
        <source>The same as --sheet-type packed.</source>
        <translation>Dasselbe wie --sheet-type packed.</translation>
    </message>
    <message>
        <source>A fixed width.</source>
        <translation>Eine feste Breite.</translation>
    </message>
    <message>
        <source>A fixed height.</source>
        <translation>Eine feste Höhe.</translation>
    </message>
    <message>
        <source>How many frames each row has.</source>
        <translation>Wie viele Frames jede Zeile hat.</translation>
    </message>
    <message>
        <source>How many frames each column has.</source>
        <translation>Wie viele Frames jede Spalte hat.</translation>
    </message>
    <message>
        <source>Round the sheet’s sides up to powers of two.</source>
        <translation>Die Seiten des Spritesheets auf Zweierpotenzen aufrunden.</translation>
    </message>
    <message>
        <source>Pixels around the sheet.</source>
        <translation>Pixel rund um das Spritesheet.</translation>
    </message>
    <message>
        <source>Pixels between frames.</source>
        <translation>Pixel zwischen den Frames.</translation>
    </message>
    <message>
        <source>Pixels around each frame, inside its box.</source>
        <translation>Pixel um jeden Frame, innerhalb seines Rahmens.</translation>
    </message>
    <message>
        <source>Repeat each frame’s edge once.</source>
        <translation>Die Kante jedes Frames einmal wiederholen.</translation>
    </message>
    <message>
        <source>Give equal frames one place.</source>
        <translation>Gleichen Frames einen gemeinsamen Platz geben.</translation>
    </message>
    <message>
        <source>Name the tags in the data so, such as {title}-{tag}.</source>
        <translation>Die Tags in den Daten so benennen, etwa {title}-{tag}.</translation>
    </message>
    <message>
        <source>Print the layers that show, or put them in the data.</source>
        <translation>Die sichtbaren Ebenen ausgeben oder in die Daten schreiben.</translation>
    </message>
    <message>
        <source>The same, indented by group.</source>
        <translation>Dasselbe, nach Gruppen eingerückt.</translation>
    </message>
    <message>
        <source>Print the tags, or put them in the data.</source>
        <translation>Die Tags ausgeben oder in die Daten schreiben.</translation>
    </message>
    <message>
        <source>Print the slices, or put them in the data.</source>
        <translation>Die Slices ausgeben oder in die Daten schreiben.</translation>
    </message>
    <message>
        <source>Print the names of the files, and write none.</source>
        <translation>Die Namen der Dateien ausgeben und keine schreiben.</translation>
    </message>
    <message>
        <source>Say which files are read and written.</source>
        <translation>Melden, welche Dateien gelesen und geschrieben werden.</translation>
    </message>
    <message>
        <source>Open no window.</source>
        <translation>Kein Fenster öffnen.</translation>
    </message>
    <message>
        <source>Accepted for Aseprite’s callers. Octant never contacts Steam.</source>
        <translation>Wird für Aufrufer von Aseprite angenommen. Octant verbindet sich nie mit Steam.</translation>
    </message>
    <message>
        <source>Print this help.</source>
        <translation>Diese Hilfe ausgeben.</translation>
    </message>
    <message>
        <source>Print the version.</source>
        <translation>Die Version ausgeben.</translation>
    </message>
    <message>
        <source>Two of the files to write have this name.</source>
        <translation>Zwei der zu schreibenden Dateien haben diesen Namen.</translation>
    </message>
    <message>
        <source>Put it before the file that it is meant for.</source>
        <translation>Setze die Option vor die Datei, für die sie gilt.</translation>
    </message>
    <message>
        <source>Put it after the file that it is meant for.</source>
        <translation>Setze die Option hinter die Datei, für die sie gilt.</translation>
    </message>
    <message>
        <source>It goes before --save-as.</source>
        <translation>Die Option gehört vor --save-as.</translation>
    </message>
    <message>
        <source>It goes with --sheet, or before --save-as.</source>
        <translation>Die Option gehört zu --sheet oder vor --save-as.</translation>
    </message>
    <message>
        <source>It goes before --color-mode.</source>
        <translation>Die Option gehört vor --color-mode.</translation>
    </message>
    <message>
        <source>It goes with --sheet or --data.</source>
        <translation>Die Option gehört zu --sheet oder --data.</translation>
    </message>
    <message>
        <source>%1 is not supported: Octant runs no scripts.</source>
        <translation>%1 wird nicht unterstützt: Octant führt keine Skripte aus.</translation>
    </message>
    <message>
        <source>“%1” is not an option. See “octant --batch --help”.</source>
        <translation>„%1“ ist keine Option. Siehe „octant --batch --help“.</translation>
    </message>
    <message>
        <source>%1 takes no value.</source>
        <translation>%1 nimmt keinen Wert an.</translation>
    </message>
    <message>
        <source>%1 needs a value: %2.</source>
        <translation>%1 braucht einen Wert: %2.</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”. %3</source>
        <translation>%1 kann nicht „%2“ sein. %3</translation>
    </message>
    <message>
        <source>%1 has no effect here. %2</source>
        <translation>%1 hat hier keine Wirkung. %2</translation>
    </message>
    <message>
        <source>Give a whole number from 0 to %1.</source>
        <translation>Gib eine ganze Zahl von 0 bis %1 an.</translation>
    </message>
    <message>
        <source>Give a number above 0, such as 2 or 0.5.</source>
        <translation>Gib eine Zahl über 0 an, etwa 2 oder 0.5.</translation>
    </message>
    <message>
        <source>Give the first and the last frame, counted from 0, such as 2,5.</source>
        <translation>Gib den ersten und den letzten Frame an, ab 0 gezählt, etwa 2,5.</translation>
    </message>
    <message>
        <source>Give x, y, width and height, such as 0,0,16,16.</source>
        <translation>Gib x, y, Breite und Höhe an, etwa 0,0,16,16.</translation>
    </message>
    <message>
        <source>Give one of: %1.</source>
        <translation>Gib eines davon an: %1.</translation>
    </message>
    <message>
        <source>No pixel on the canvas differs, so “%1” was not written.</source>
        <translation>Kein Pixel auf der Leinwand weicht ab, daher wurde „%1“ nicht geschrieben.</translation>
    </message>
    <message>
        <source>Expected two files, A and B.</source>
        <translation>Erwartet werden zwei Dateien, A und B.</translation>
    </message>
    <message>
        <source>Say which layers, frames, tags and pixels differ. Exits with 1 if any do.</source>
        <translation>Melden, welche Ebenen, Frames, Tags und Pixel abweichen. Bei Abweichungen ist der Rückgabewert 1.</translation>
    </message>
    <message>
        <source>How to list the differences.</source>
        <translation>Wie die Unterschiede aufgelistet werden.</translation>
    </message>
    <message>
        <source>Draw each frame that differs: before, after, and what changed.</source>
        <translation>Jeden abweichenden Frame zeichnen: vorher, nachher und was sich geändert hat.</translation>
    </message>
    <message>
        <source>Expected two files, IN and OUT. Only a sheet takes several INs.</source>
        <translation>Erwartet werden zwei Dateien, IN und OUT. Nur ein Spritesheet nimmt mehrere IN an.</translation>
    </message>
    <message>
        <source>Export these apart: to files of their own, or as parts of a sheet.</source>
        <translation>Diese getrennt exportieren: in eigene Dateien oder als Teile eines Spritesheets.</translation>
    </message>
    <message>
        <source>Expected one file.</source>
        <translation>Erwartet wird eine Datei.</translation>
    </message>
    <message>
        <source>List what a picture holds, one fact a line. It serves as git’s textconv.</source>
        <translation>Auflisten, was ein Bild enthält, eine Angabe je Zeile. Dient als textconv für git.</translation>
    </message>
    <message>
        <source>--%1 goes only with the layout “%2”.</source>
        <translation>--%1 gehört nur zur Anordnung „%2“.</translation>
    </message>
    <message>
        <source>Give only one of --trim, --trim-sprite and --trim-by-grid.</source>
        <translation>Gib nur eines von --trim, --trim-sprite und --trim-by-grid an.</translation>
    </message>
    <message>
        <source>How the sheet’s frames are arranged. The default is rows.</source>
        <translation>Wie die Frames des Spritesheets angeordnet werden. Vorgabe ist rows.</translation>
    </message>
    <message>
        <source>Pack the frames tightly, and merge duplicates.</source>
        <translation>Die Frames dicht packen und Duplikate vereinen.</translation>
    </message>
    <message>
        <source>Fill columns of this many frames.</source>
        <translation>Spalten mit so vielen Frames füllen.</translation>
    </message>
    <message>
        <source>The sheet’s width, in pixels.</source>
        <translation>Die Breite des Spritesheets in Pixeln.</translation>
    </message>
    <message>
        <source>The sheet’s height, in pixels.</source>
        <translation>Die Höhe des Spritesheets in Pixeln.</translation>
    </message>
    <message>
        <source>Pixels around each frame: inside its box, unless it is extruded.</source>
        <translation>Pixel um jeden Frame: innerhalb seines Rahmens, außer bei erweiterten Kanten.</translation>
    </message>
    <message>
        <source>Repeat each frame’s edge once, so that no seams show.</source>
        <translation>Die Kante jedes Frames einmal wiederholen, damit keine Nähte zu sehen sind.</translation>
    </message>
    <message>
        <source>Cut off the empty space around each frame.</source>
        <translation>Den leeren Platz um jeden Frame abschneiden.</translation>
    </message>
    <message>
        <source>Cut off only what is empty in every frame.</source>
        <translation>Nur abschneiden, was in jedem Frame leer ist.</translation>
    </message>
    <message>
        <source>Trim each frame to whole cells of the sprite’s grid.</source>
        <translation>Jeden Frame auf ganze Felder des Sprite-Rasters beschneiden.</translation>
    </message>
    <message>
        <source>Give frames that look the same one place.</source>
        <translation>Gleich aussehenden Frames einen gemeinsamen Platz geben.</translation>
    </message>
    <message>
        <source>Name the frames, as in {title}-{tag}-{tagframe00}.</source>
        <translation>Die Frames benennen, etwa {title}-{tag}-{tagframe00}.</translation>
    </message>
    <message>
        <source>Name the tags, as in {title}-{tag}.</source>
        <translation>Die Tags benennen, etwa {title}-{tag}.</translation>
    </message>
    <message>
        <source>Name the frames as Phaser’s createFromAseprite needs.</source>
        <translation>Die Frames so benennen, wie Phasers createFromAseprite es braucht.</translation>
    </message>
    <message>
        <source>Describe the sheet as a SpriteFrames resource for Godot 4.</source>
        <translation>Das Spritesheet als SpriteFrames-Ressource für Godot 4 beschreiben.</translation>
    </message>
    <message>
        <source>--godot needs a name that ends in .tres, or Godot will not load it.</source>
        <translation>--godot braucht einen Namen, der auf .tres endet, sonst lädt Godot die Datei nicht.</translation>
    </message>
    <message>
        <source>--%1 has no effect without --data.</source>
        <translation>--%1 hat ohne --data keine Wirkung.</translation>
    </message>
    <message>
        <source>Press Shift+A, click a curve, then press N and drag its points.</source>
        <translation>Drücke Umschalt+A, klicke eine Kurve an, drücke N und ziehe ihre Punkte.</translation>
    </message>
    <message>
        <source>Enter plays. Press V, then Ctrl+A, and turn the sword: the swing follows.</source>
        <translation>Die Eingabetaste spielt ab. Drücke V, dann Strg+A, und drehe das Schwert: Der Hieb folgt.</translation>
    </message>
    <message>
        <source>Enter plays. Only the frames with a diamond were drawn: move one.</source>
        <translation>Die Eingabetaste spielt ab. Nur die Frames mit Raute sind gezeichnet: Verschiebe einen.</translation>
    </message>
    <message>
        <source>Draw on the grass, and every such tile changes. Shift+T places tiles.</source>
        <translation>Zeichne aufs Gras, und jede solche Kachel ändert sich. Umschalt+T setzt Kacheln.</translation>
    </message>
    <message>
        <source>Islands</source>
        <translation>Inseln</translation>
    </message>
    <message>
        <source>Sky</source>
        <translation>Himmel</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Boden</translation>
    </message>
    <message>
        <source>Scenery</source>
        <translation>Landschaft</translation>
    </message>
    <message>
        <source>Coins</source>
        <translation>Münzen</translation>
    </message>
    <message>
        <source>spin</source>
        <translation>drehen</translation>
    </message>
    <message>
        <source>Backdrop</source>
        <translation>Kulisse</translation>
    </message>
    <message>
        <source>Glow</source>
        <translation>Schein</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Zweig</translation>
    </message>
    <message>
        <source>Lantern</source>
        <translation>Laterne</translation>
    </message>
    <message>
        <source>glow</source>
        <translation>leuchten</translation>
    </message>
    <message>
        <source>Shadow</source>
        <translation>Schatten</translation>
    </message>
    <message>
        <source>Slime</source>
        <translation>Schleim</translation>
    </message>
    <message>
        <source>bounce</source>
        <translation>hüpfen</translation>
    </message>
    <message>
        <source>Trail</source>
        <translation>Spur</translation>
    </message>
    <message>
        <source>Sword</source>
        <translation>Schwert</translation>
    </message>
    <message>
        <source>swing</source>
        <translation>Hieb</translation>
    </message>
    <message>
        <source>A sequence needs a flat format, such as PNG.</source>
        <translation>Eine Bildfolge braucht ein Format ohne Ebenen, etwa PNG.</translation>
    </message>
    <message>
        <source>The frames end at %1, before they begin at %2.</source>
        <translation>Die Frames enden bei %1, bevor sie bei %2 beginnen.</translation>
    </message>
    <message>
        <source>“%1” keeps its braces. %2</source>
        <translation>„%1“ behält seine geschweiften Klammern. %2</translation>
    </message>
    <message>
        <source>Its folder cannot be made.</source>
        <translation>Der Ordner dafür lässt sich nicht anlegen.</translation>
    </message>
    <message>
        <source>“%1” and “%2” differ only in case, so they clash on Windows and macOS.</source>
        <translation>„%1“ und „%2“ unterscheiden sich nur in der Großschreibung und kollidieren daher unter Windows und macOS.</translation>
    </message>
    <message>
        <source>%1 is not a placeholder. These are: %2</source>
        <translation>%1 ist kein Platzhalter. Es gibt diese: %2</translation>
    </message>
    <message>
        <source>No tilemap layer is visible, so there are no tiles to export.</source>
        <translation>Keine Kachelebene ist sichtbar, also gibt es keine Kacheln zu exportieren.</translation>
    </message>
    <message>
        <source>No layer is visible, so there is none to export by itself.</source>
        <translation>Keine Ebene ist sichtbar, also lässt sich keine einzeln exportieren.</translation>
    </message>
    <message>
        <source>No tag has any of the chosen frames.</source>
        <translation>Kein Tag enthält einen der gewählten Frames.</translation>
    </message>
    <message>
        <source>With their repeats, the animations have more than %L1 frames.</source>
        <translation>Mit ihren Wiederholungen haben die Animationen mehr als %L1 Frames.</translation>
    </message>
    <message>
        <source>A SpriteFrames resource needs the sheet’s picture.</source>
        <translation>Eine SpriteFrames-Ressource braucht das Bild des Spritesheets.</translation>
    </message>
    <message>
        <source>The frames need a sheet of %1×%2 pixels, which is more than its fixed size.</source>
        <translation>Die Frames brauchen ein Spritesheet von %1×%2 Pixeln, mehr als seine feste Größe.</translation>
    </message>
    <message>
        <source>The frames have more than the %1 pixels that a sheet may have.</source>
        <translation>Die Frames haben mehr als die %1 Pixel, die ein Spritesheet haben darf.</translation>
    </message>
    <message>
        <source>The tag “%1” has only empty frames, and is left out.</source>
        <translation>Das Tag „%1“ hat nur leere Frames und wird weggelassen.</translation>
    </message>
    <message>
        <source>No whole cell of the sprite’s grid lies on its canvas.</source>
        <translation>Kein ganzes Feld des Rasters liegt auf der Leinwand des Sprites.</translation>
    </message>
    <message>
        <source>Every frame is empty, so none is left for the sheet.</source>
        <translation>Jeder Frame ist leer, also bleibt keiner für das Spritesheet.</translation>
    </message>
    <message>
        <source>The indices are not kept, since no one palette serves all the sprites.</source>
        <translation>Die Indizes bleiben nicht erhalten, da keine Palette für alle Sprites passt.</translation>
    </message>
    <message>
        <source>Two frames would be named “%1”. Add {frame}, {layer}, {group}, {tag} or {index} to the names, or list the frames as an array.</source>
        <translation>Zwei Frames hießen „%1“. Ergänze die Namen um {frame}, {layer}, {group}, {tag} oder {index}, oder speichere die Frames als Liste.</translation>
    </message>
    <message>
        <source>It is a sprite that cannot be read, and may be more than a sheet.</source>
        <translation>Es ist ein Sprite, das sich nicht lesen lässt und mehr als ein Spritesheet sein könnte.</translation>
    </message>
    <message>
        <source>It is a sprite with more than a sheet has, such as layers, frames or tags.</source>
        <translation>Es ist ein Sprite, das mehr enthält als ein Spritesheet, etwa Ebenen, Frames oder Tags.</translation>
    </message>
    <message>
        <source>It has the type and the size of every input, so it seems to be one of them.</source>
        <translation>Die Datei hat Typ und Größe aller Eingaben, scheint also eine von ihnen zu sein.</translation>
    </message>
    <message>
        <source>It is a picture, not a sheet’s data.</source>
        <translation>Es ist ein Bild, nicht die Daten eines Spritesheets.</translation>
    </message>
    <message>
        <source>%1 Is the output’s name missing? To replace this file, delete it first.</source>
        <translation>%1 Fehlt der Name der Ausgabe? Um diese Datei zu ersetzen, lösche sie zuerst.</translation>
    </message>
    <message>
        <source>The sprite has no slices to split it by.</source>
        <translation>Das Sprite hat keine Slices, nach denen es sich trennen ließe.</translation>
    </message>
    <message>
        <source>The sprite has no tags to split it by.</source>
        <translation>Das Sprite hat keine Tags, nach denen es sich trennen ließe.</translation>
    </message>
    <message>
        <source>Frames that have no tag are left out: %1.</source>
        <translation>Frames ohne Tag werden weggelassen: %1.</translation>
    </message>
    <message>
        <source>No slice or whole cell of the grid is left to write.</source>
        <translation>Es bleibt kein Slice und kein ganzes Feld des Rasters zu schreiben.</translation>
    </message>
    <message>
        <source>Every frame is empty, so no file is written.</source>
        <translation>Jeder Frame ist leer, also wird keine Datei geschrieben.</translation>
    </message>
    <message>
        <source>No file is written where a slice is hidden or cut off.</source>
        <translation>Wo ein Slice ausgeblendet oder abgeschnitten ist, wird keine Datei geschrieben.</translation>
    </message>
    <message>
        <source>Two pictures would both be named “%1”. Tell them apart with {layer}, {group}, {tag}, {slice} or {frame}, or rename one.</source>
        <translation>Zwei Bilder hießen beide „%1“. Unterscheide sie mit {layer}, {group}, {tag}, {slice} oder {frame}, oder benenne eines um.</translation>
    </message>
    <message>
        <source>The frames are rearranged, so layers become plain pixels, without tags or slices.</source>
        <translation>Die Frames werden umgeordnet, daher werden Ebenen zu einfachen Pixeln, ohne Tags und Slices.</translation>
    </message>
    <message>
        <source>%1: added</source>
        <translation>%1: hinzugefügt</translation>
    </message>
    <message>
        <source>%1: removed</source>
        <translation>%1: entfernt</translation>
    </message>
    <message>
        <source>%1: moved from place %2 to %3</source>
        <translation>%1: von Platz %2 auf %3 verschoben</translation>
    </message>
    <message>
        <source>%1 pixels: %2 changed, within %3</source>
        <translation>%1, Pixel: %2 geändert, innerhalb von %3</translation>
    </message>
    <message>
        <source>%1: changed in data that does not show</source>
        <translation>%1: in nicht sichtbaren Daten geändert</translation>
    </message>
    <message>
        <source>palette: %1 entries differ</source>
        <translation>Palette: %1 Einträge weichen ab</translation>
    </message>
    <message>
        <source>Every frame looks the same.</source>
        <translation>Jeder Frame sieht gleich aus.</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>Beis&amp;piele</translation>
    </message>
    <message>
        <source>Filling</source>
        <translation>Füllen</translation>
    </message>
    <message>
        <source>Shapes, Tiles and Slices</source>
        <translation>Formen, Kacheln und Slices</translation>
    </message>
    <message>
        <source>Palette Entry</source>
        <translation>Paletteneintrag</translation>
    </message>
    <message>
        <source>Ramp and Sort</source>
        <translation>Farbverlauf und Sortieren</translation>
    </message>
    <message>
        <source>Show and Lock</source>
        <translation>Zeigen und Sperren</translation>
    </message>
    <message>
        <source>Other New Frames</source>
        <translation>Weitere neue Frames</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>Umordnen</translation>
    </message>
    <message>
        <source>Reference Picture</source>
        <translation>Referenzbild</translation>
    </message>
    <message>
        <source>Sprite Size</source>
        <translation>Spritegröße</translation>
    </message>
    <message>
        <source>Resize Canvas</source>
        <translation>Leinwandgröße ändern</translation>
    </message>
    <message>
        <source>Import Sprite Sheet</source>
        <translation>Spritesheet importieren</translation>
    </message>
    <message>
        <source>Export Sprite Sheet</source>
        <translation>Spritesheet exportieren</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Expand Selection</source>
        <translation>Auswahl erweitern</translation>
    </message>
    <message>
        <source>Contract Selection</source>
        <translation>Auswahl verkleinern</translation>
    </message>
    <message>
        <source>&amp;Lantern: Clean Curves</source>
        <translation>&amp;Laterne: Saubere Kurven</translation>
    </message>
    <message>
        <source>&amp;Sword: Turning Shapes</source>
        <translation>&amp;Schwert: Formen drehen</translation>
    </message>
    <message>
        <source>Sli&amp;me: Tweening</source>
        <translation>Schlei&amp;m: Tweening</translation>
    </message>
    <message>
        <source>&amp;Islands: Tiles</source>
        <translation>&amp;Inseln: Kacheln</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>None of the chosen cels is linked.</source>
        <translation>Keine der gewählten Zellen ist verknüpft.</translation>
    </message>
    <message>
        <source>The brush is already plain.</source>
        <translation>Der einfache Pinsel ist schon gewählt.</translation>
    </message>
    <message>
        <source>No mirror or radial symmetry is on.</source>
        <translation>Weder Spiegel- noch Radialsymmetrie ist an.</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>Es gibt nichts rückgängig zu machen.</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>Es gibt nichts zu wiederholen.</translation>
    </message>
    <message>
        <source>The export would replace “%1”, which is open in another tab.</source>
        <translation>Der Export würde „%1“ ersetzen, das in einem anderen Tab geöffnet ist.</translation>
    </message>
    <message numerus="yes">
        <source>Exported “%1” and %n more.</source>
        <translation>
            <numerusform>„%1“ und %n weitere Datei exportiert.</numerusform>
            <numerusform>„%1“ und %n weitere Dateien exportiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>A change to the palette reaches every cel.</source>
        <translation>Eine Änderung der Palette betrifft jede Zelle.</translation>
    </message>
    <message>
        <source>The current frame has no tag.</source>
        <translation>Der aktuelle Frame hat kein Tag.</translation>
    </message>
    <message>
        <source>Choose two or more frames first.</source>
        <translation>Wähle zuerst zwei oder mehr Frames.</translation>
    </message>
    <message>
        <source>No tag begins at the next frame.</source>
        <translation>Am nächsten Frame beginnt kein Tag.</translation>
    </message>
    <message>
        <source>No tag ends at this frame.</source>
        <translation>An diesem Frame endet kein Tag.</translation>
    </message>
    <message>
        <source>There is no reference picture. Add one first.</source>
        <translation>Es gibt kein Referenzbild. Füge zuerst eines hinzu.</translation>
    </message>
    <message>
        <source>Only a group can be collapsed.</source>
        <translation>Nur eine Gruppe lässt sich einklappen.</translation>
    </message>
    <message>
        <source>Files are listed here once you open or save them.</source>
        <translation>Dateien erscheinen hier, sobald du sie öffnest oder speicherst.</translation>
    </message>
    <message>
        <source>This needs a shape layer. Layer ▸ New Shape Layer makes one.</source>
        <translation>Dafür braucht es eine Formebene. Ebene ▸ Neue Formebene legt eine an.</translation>
    </message>
    <message>
        <source>The sprite has no slices. The slice tool draws them.</source>
        <translation>Das Sprite hat keine Slices. Das Slice-Werkzeug zeichnet sie.</translation>
    </message>
    <message>
        <source>No slice is chosen.</source>
        <translation>Kein Slice ist gewählt.</translation>
    </message>
    <message>
        <source>The slice is already hidden in this frame.</source>
        <translation>Das Slice ist in diesem Frame schon ausgeblendet.</translation>
    </message>
    <message>
        <source>The slice has no key in this frame.</source>
        <translation>Das Slice hat in diesem Frame keinen Keyframe.</translation>
    </message>
    <message>
        <source>This is the slice’s only key.</source>
        <translation>Das ist der einzige Keyframe des Slice.</translation>
    </message>
    <message>
        <source>This needs a tilemap layer.</source>
        <translation>Dafür braucht es eine Kachelebene.</translation>
    </message>
    <message>
        <source>The tileset is empty. Draw on the layer, or add a tile.</source>
        <translation>Der Kachelsatz ist leer. Zeichne auf der Ebene oder füge eine Kachel hinzu.</translation>
    </message>
    <message>
        <source>A group cannot be converted. Choose a layer in it.</source>
        <translation>Eine Gruppe lässt sich nicht umwandeln. Wähle eine Ebene darin.</translation>
    </message>
    <message>
        <source>The layer is already a tilemap.</source>
        <translation>Die Ebene ist schon eine Kachelkarte.</translation>
    </message>
    <message>
        <source>The layer is already a pixel layer.</source>
        <translation>Die Ebene ist schon eine Pixelebene.</translation>
    </message>
    <message>
        <source>Only square tiles can be rotated.</source>
        <translation>Nur quadratische Kacheln lassen sich drehen.</translation>
    </message>
    <message>
        <source>The sprite has no tilemap layer.</source>
        <translation>Das Sprite hat keine Kachelebene.</translation>
    </message>
    <message>
        <source>This needs two algorithms to compare, as a line has.</source>
        <translation>Dafür braucht es zwei Algorithmen zum Vergleichen, wie bei einer Linie.</translation>
    </message>
    <message>
        <source>This page shows only one algorithm.</source>
        <translation>Diese Seite zeigt nur einen Algorithmus.</translation>
    </message>
    <message>
        <source>A grid of pixels is shown as it is typed, with its first row at the top.</source>
        <translation>Ein Pixelraster wird gezeigt, wie es eingegeben ist, mit der ersten Zeile oben.</translation>
    </message>
    <message>
        <source>A measurement is under way.</source>
        <translation>Eine Messung läuft.</translation>
    </message>
    <message>
        <source>The key says which method each student has.</source>
        <translation>Der Lösungsschlüssel gibt an, wer welches Verfahren hat.</translation>
    </message>
    <message>
        <source>Choose to mark by a key first.</source>
        <translation>Wähle zuerst das Bewerten nach Lösungsschlüssel.</translation>
    </message>
    <message>
        <source>Name the key first.</source>
        <translation>Gib zuerst den Lösungsschlüssel an.</translation>
    </message>
    <message>
        <source>Name the folder of answers first.</source>
        <translation>Gib zuerst den Ordner mit den Antworten an.</translation>
    </message>
    <message>
        <source>Name a file for the marks first.</source>
        <translation>Gib zuerst eine Datei für die Bewertungen an.</translation>
    </message>
    <message>
        <source>This algorithm has no conventions to choose.</source>
        <translation>Bei diesem Algorithmus gibt es keine Konventionen zu wählen.</translation>
    </message>
    <message>
        <source>There is one sheet for each name in the list.</source>
        <translation>Es gibt ein Blatt für jeden Namen in der Liste.</translation>
    </message>
    <message>
        <source>The sheets are numbered. Choose the list of names to use one.</source>
        <translation>Die Blätter sind nummeriert. Wähle die Namensliste, um eine zu verwenden.</translation>
    </message>
    <message>
        <source>Name the list of names first.</source>
        <translation>Gib zuerst die Namensliste an.</translation>
    </message>
    <message>
        <source>Name a folder for the sheets first.</source>
        <translation>Gib zuerst einen Ordner für die Blätter an.</translation>
    </message>
    <message>
        <source>Both the width and the height are fixed.</source>
        <translation>Breite und Höhe sind beide fest.</translation>
    </message>
    <message>
        <source>A packed sheet always merges duplicates.</source>
        <translation>Ein gepacktes Spritesheet vereint Duplikate immer.</translation>
    </message>
    <message>
        <source>Only the JSON names frames.</source>
        <translation>Nur das JSON benennt Frames.</translation>
    </message>
    <message>
        <source>Only the JSON and Godot’s resource name tags.</source>
        <translation>Nur das JSON und Godots Ressource benennen Tags.</translation>
    </message>
    <message>
        <source>No other sprite is open.</source>
        <translation>Kein anderes Sprite ist geöffnet.</translation>
    </message>
    <message>
        <source>This applies only when converting to indexed colour.</source>
        <translation>Das gilt nur beim Umwandeln in indizierte Farben.</translation>
    </message>
    <message>
        <source>The export is of the selection, and nothing is selected.</source>
        <translation>Exportiert wird die Auswahl, aber nichts ist ausgewählt.</translation>
    </message>
    <message>
        <source>A sprite of the sheet was closed without being saved.</source>
        <translation>Ein Sprite des Spritesheets wurde geschlossen, ohne gespeichert zu werden.</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <translation>„%1“: %2</translation>
    </message>
    <message>
        <source>Preparing the preview…</source>
        <translation>Vorschau wird erstellt…</translation>
    </message>
    <message>
        <source>As last time</source>
        <translation>Wie zuletzt</translation>
    </message>
    <message>
        <source>The sprite has only one layer.</source>
        <translation>Das Sprite hat nur eine Ebene.</translation>
    </message>
    <message>
        <source>The sprite has no tags.</source>
        <translation>Das Sprite hat keine Tags.</translation>
    </message>
    <message>
        <source>The sprite has no slices.</source>
        <translation>Das Sprite hat keine Slices.</translation>
    </message>
    <message>
        <source>The sheet is %1 % full.</source>
        <translation>Das Spritesheet ist zu %1 % gefüllt.</translation>
    </message>
    <message>
        <source>The first frame is named “%1”.</source>
        <translation>Der erste Frame heißt „%1“.</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s), named like “%1”.</source>
        <translation>
            <numerusform>%n Datei namens „%1“.</numerusform>
            <numerusform>%n Dateien, benannt wie „%1“.</numerusform>
        </translation>
    </message>
    <message>
        <source>Press the new keys in the field first.</source>
        <translation>Drücke zuerst die neuen Tasten im Feld.</translation>
    </message>
    <message>
        <source>The canvas or the menus need these keys.</source>
        <translation>Die Leinwand oder die Menüs brauchen diese Tasten.</translation>
    </message>
    <message>
        <source>Only the lowest layer can be the background, and only if it is a pixel layer.</source>
        <translation>Nur die unterste Ebene kann der Hintergrund sein, und nur als Pixelebene.</translation>
    </message>
    <message>
        <source>Tick the box above first.</source>
        <translation>Setze zuerst das Häkchen darüber.</translation>
    </message>
    <message>
        <source>The manual is not installed. It belongs in “%1”.</source>
        <translation>Das Handbuch ist nicht installiert. Es gehört nach „%1“.</translation>
    </message>
    <message>
        <source>More Pages</source>
        <translation>Weitere Seiten</translation>
    </message>
    <message>
        <source>“%1” is not part of the manual.</source>
        <translation>„%1“ gehört nicht zum Handbuch.</translation>
    </message>
    <message>
        <source>“%1” has no heading “%2”.</source>
        <translation>„%1“ hat keine Überschrift „%2“.</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Search results</source>
        <translation>Suchergebnisse</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Nichts gefunden.</translation>
    </message>
    <message>
        <source>“%1” of the manual cannot be read: %2</source>
        <translation>„%1“ aus dem Handbuch lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>No browser could open %1, so the address has been copied.</source>
        <translation>Kein Browser konnte %1 öffnen, daher wurde die Adresse kopiert.</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Im Handbuch suchen (Englisch)</translation>
    </message>
    <message>
        <source>Page of the manual</source>
        <translation>Seite des Handbuchs</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Manual: %1</source>
        <translation>Handbuch: %1</translation>
    </message>
    <message>
        <source>This tool does not change shapes.</source>
        <translation>Dieses Werkzeug ändert keine Formen.</translation>
    </message>
    <message>
        <source>No shape is chosen. Click one on a shape layer.</source>
        <translation>Keine Form ist gewählt. Klicke eine auf einer Formebene an.</translation>
    </message>
    <message>
        <source>Draw a line or a shape first.</source>
        <translation>Zeichne zuerst eine Linie oder eine Form.</translation>
    </message>
    <message>
        <source>A line has dashes only when its gap is above 0.</source>
        <translation>Eine Linie ist nur gestrichelt, wenn ihre Lücke über 0 liegt.</translation>
    </message>
    <message>
        <source>Read All…</source>
        <translation>Alles lesen…</translation>
    </message>
    <message>
        <source>Forward</source>
        <comment>to the next page</comment>
        <translation>Vor</translation>
    </message>
    <message>
        <source>This is the first page that you opened.</source>
        <translation>Das ist die erste Seite, die du geöffnet hast.</translation>
    </message>
    <message>
        <source>You have not gone back from any page.</source>
        <translation>Du bist von keiner Seite zurückgegangen.</translation>
    </message>
</context>
<context>
    <name>ParallelPage</name>
    <message>
        <source>Workers P:</source>
        <translation>Threads P:</translation>
    </message>
    <message>
        <source>The part of each worker</source>
        <translation>Der Teil jedes Threads</translation>
    </message>
</context>
<context>
    <name>PracticePage</name>
    <message>
        <source>New Exercise</source>
        <translation>Neue Aufgabe</translation>
    </message>
    <message>
        <source>Kind of exercise</source>
        <translation>Art der Aufgabe</translation>
    </message>
    <message>
        <source>Decision value</source>
        <translation>Entscheidungswert</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antworten</translation>
    </message>
</context>
<context>
    <name>PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Allgemein</translation>
    </message>
    <message>
        <source>&amp;Theme:</source>
        <translation>&amp;Farbschema:</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>&amp;Sprache:</translation>
    </message>
    <message>
        <source>A new language takes effect at the next start.</source>
        <translation>Eine neue Sprache gilt ab dem nächsten Start.</translation>
    </message>
    <message>
        <source>Show the pixel &amp;grid</source>
        <translation>&amp;Pixelraster anzeigen</translation>
    </message>
    <message>
        <source>Grid &amp;colour:</source>
        <translation>&amp;Rasterfarbe:</translation>
    </message>
    <message>
        <source>Checkerboard &amp;squares:</source>
        <translation>S&amp;chachbrettfelder:</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>L&amp;ight squares:</source>
        <translation>&amp;Helle Felder:</translation>
    </message>
    <message>
        <source>&amp;Dark squares:</source>
        <translation>&amp;Dunkle Felder:</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>&amp;Keys:</source>
        <translation>&amp;Tasten:</translation>
    </message>
    <message>
        <source>&amp;Assign</source>
        <translation>&amp;Zuweisen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Reset All</source>
        <translation>Alle zurücksetzen</translation>
    </message>
</context>
<context>
    <name>PropertiesDialog</name>
    <message>
        <source>Properties</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>Sprite</source>
        <translation>Sprite</translation>
    </message>
    <message>
        <source>Colours:</source>
        <translation>Farben:</translation>
    </message>
    <message>
        <source>&amp;Grid size:</source>
        <translation>&amp;Rastergröße:</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>Grid width</source>
        <translation>Rasterbreite</translation>
    </message>
    <message>
        <source>Grid height</source>
        <translation>Rasterhöhe</translation>
    </message>
    <message>
        <source>Grid o&amp;ffset:</source>
        <translation>Raster&amp;versatz:</translation>
    </message>
    <message>
        <source>Grid offset across</source>
        <translation>Rasterversatz horizontal</translation>
    </message>
    <message>
        <source>Grid offset down</source>
        <translation>Rasterversatz vertikal</translation>
    </message>
    <message>
        <source>Pi&amp;xel ratio:</source>
        <translation>&amp;Pixelverhältnis:</translation>
    </message>
    <message>
        <source>Pixel width</source>
        <translation>Pixelbreite</translation>
    </message>
    <message>
        <source>Saved for other programs. Octant shows square pixels.</source>
        <translation>Wird für andere Programme gespeichert. Octant zeigt quadratische Pixel.</translation>
    </message>
    <message>
        <source>Pixel height</source>
        <translation>Pixelhöhe</translation>
    </message>
    <message>
        <source>&amp;Plays:</source>
        <translation>&amp;Durchläufe:</translation>
    </message>
    <message>
        <source>For ever</source>
        <translation>Endlos</translation>
    </message>
    <message>
        <source>How often an exported animation plays.</source>
        <translation>Wie oft eine exportierte Animation abgespielt wird.</translation>
    </message>
    <message>
        <source>User data</source>
        <translation>Benutzerdaten</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>&amp;Background</source>
        <translation>&amp;Hintergrund</translation>
    </message>
    <message>
        <source>Only the bottom layer can be the background.</source>
        <translation>Nur die unterste Ebene kann der Hintergrund sein.</translation>
    </message>
    <message>
        <source>Lock &amp;movement</source>
        <translation>&amp;Bewegung sperren</translation>
    </message>
    <message>
        <source>&amp;Link the cels of new frames</source>
        <translation>Zellen neuer Frames ver&amp;knüpfen</translation>
    </message>
    <message>
        <source>Cel</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>O&amp;pacity:</source>
        <translation>De&amp;ckkraft:</translation>
    </message>
    <message>
        <source> / 255</source>
        <translation> / 255</translation>
    </message>
    <message>
        <source>&amp;Z-index:</source>
        <translation>&amp;Z-Index:</translation>
    </message>
    <message>
        <source>How many layers higher this cel is drawn.</source>
        <translation>Um wie viele Ebenen höher diese Zelle gezeichnet wird.</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Tileset</source>
        <translation>Kachelsatz</translation>
    </message>
</context>
<context>
    <name>SizeDialog</name>
    <message>
        <source>&amp;Width:</source>
        <translation>&amp;Breite:</translation>
    </message>
    <message>
        <source> px</source>
        <translation> px</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>&amp;Höhe:</translation>
    </message>
    <message>
        <source>&amp;Scale:</source>
        <translation>&amp;Skalierung:</translation>
    </message>
    <message>
        <source>%</source>
        <translation> %</translation>
    </message>
    <message>
        <source>&amp;Anchor:</source>
        <translation>&amp;Anker:</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>Oben links</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>Oben rechts</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>Unten links</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>Unten rechts</translation>
    </message>
    <message>
        <source>&amp;Background:</source>
        <translation>Hinter&amp;grund:</translation>
    </message>
    <message>
        <source>Transparent</source>
        <translation>Transparent</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Weiß</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Schwarz</translation>
    </message>
    <message>
        <source>Secondary colour</source>
        <translation>Zweitfarbe</translation>
    </message>
    <message>
        <source>&amp;Gap between frames:</source>
        <translation>&amp;Lücke zwischen Frames:</translation>
    </message>
    <message>
        <source>Colour &amp;mode:</source>
        <translation>Farb&amp;modus:</translation>
    </message>
</context>
<context>
    <name>SliceDialog</name>
    <message>
        <source>Slice Properties</source>
        <translation>Slice-Eigenschaften</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>X:</source>
        <translation>X:</translation>
    </message>
    <message>
        <source>Bounds x</source>
        <translation>x der Grenzen</translation>
    </message>
    <message>
        <source>Y:</source>
        <translation>Y:</translation>
    </message>
    <message>
        <source>Bounds y</source>
        <translation>y der Grenzen</translation>
    </message>
    <message>
        <source>Width:</source>
        <translation>Breite:</translation>
    </message>
    <message>
        <source>Bounds width</source>
        <translation>Breite der Grenzen</translation>
    </message>
    <message>
        <source>Height:</source>
        <translation>Höhe:</translation>
    </message>
    <message>
        <source>Bounds height</source>
        <translation>Höhe der Grenzen</translation>
    </message>
    <message>
        <source>Nine-&amp;patch centre</source>
        <translation>Nine-Patch-&amp;Mitte</translation>
    </message>
    <message>
        <source>Centre x</source>
        <translation>x der Mitte</translation>
    </message>
    <message>
        <source>Centre y</source>
        <translation>y der Mitte</translation>
    </message>
    <message>
        <source>Centre width</source>
        <translation>Breite der Mitte</translation>
    </message>
    <message>
        <source>Centre height</source>
        <translation>Höhe der Mitte</translation>
    </message>
    <message>
        <source>Pi&amp;vot</source>
        <translation>Pi&amp;vot</translation>
    </message>
    <message>
        <source>Pivot x</source>
        <translation>x des Pivots</translation>
    </message>
    <message>
        <source>Pivot y</source>
        <translation>y des Pivots</translation>
    </message>
</context>
<context>
    <name>StepPage</name>
    <message>
        <source>First step (Home)</source>
        <translation>Erster Schritt (Pos1)</translation>
    </message>
    <message>
        <source>Back (Left)</source>
        <translation>Zurück (Links)</translation>
    </message>
    <message>
        <source>Play (Space)</source>
        <translation>Abspielen (Leertaste)</translation>
    </message>
    <message>
        <source>Forward (Right)</source>
        <translation>Vor (Rechts)</translation>
    </message>
    <message>
        <source>Last step (End)</source>
        <translation>Letzter Schritt (Ende)</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Pseudocode</source>
        <translation>Pseudocode</translation>
    </message>
    <message>
        <source>The steps so far</source>
        <translation>Die bisherigen Schritte</translation>
    </message>
</context>
<context>
    <name>TablePage</name>
    <message>
        <source>Octant</source>
        <translation>Oktant</translation>
    </message>
    <message>
        <source>The line’s octant. Click another to mirror the line into it.</source>
        <translation>Der Oktant der Linie. Ein Klick auf einen anderen spiegelt die Linie dorthin.</translation>
    </message>
    <message>
        <source>Table of steps</source>
        <translation>Tabelle der Schritte</translation>
    </message>
</context>
<context>
    <name>TagDialog</name>
    <message>
        <source>Tag</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>&amp;From frame:</source>
        <translation>&amp;Von Frame:</translation>
    </message>
    <message>
        <source>&amp;To frame:</source>
        <translation>&amp;Bis Frame:</translation>
    </message>
    <message>
        <source>&amp;Direction:</source>
        <translation>&amp;Richtung:</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Rückwärts</translation>
    </message>
    <message>
        <source>Ping-pong</source>
        <translation>Pingpong</translation>
    </message>
    <message>
        <source>Ping-pong, reversed</source>
        <translation>Pingpong, umgekehrt</translation>
    </message>
</context>
<context>
    <name>TimelinePanel</name>
    <message>
        <source>Blend mode</source>
        <translation>Mischmodus</translation>
    </message>
    <message>
        <source>%</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Layer opacity</source>
        <translation>Deckkraft der Ebene</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> ms</translation>
    </message>
    <message>
        <source>Frame duration</source>
        <translation>Dauer des Frames</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>radius %1</source>
        <translation>Radius %1</translation>
    </message>
    <message>
        <source>%1, %2°, runs %3</source>
        <translation>%1, %2°, Läufe %3</translation>
    </message>
</context>
<context>
    <name>UserDataEditor</name>
    <message>
        <source>&amp;Text:</source>
        <translation>&amp;Text:</translation>
    </message>
    <message>
        <source>Colo&amp;ur:</source>
        <translation>&amp;Farbe:</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>It also has typed properties, which are kept as they are.</source>
        <translation>Es gibt auch typisierte Eigenschaften, die unverändert bleiben.</translation>
    </message>
</context>
</TS>
