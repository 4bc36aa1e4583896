<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>Octant</name>
    <message numerus="yes">
        <source>Identical: %1 and %2 choose the same %n pixel(s).</source>
        <translation>
            <numerusform>Identical: %1 and %2 choose the same %n pixel.</numerusform>
            <numerusform>Identical: %1 and %2 choose the same %n pixels.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of %1 pixels differ(s) by a tie: the line passes exactly halfway, so both are right.</source>
        <translation>
            <numerusform>%n of %1 pixels differs by a tie: the line passes exactly halfway, so both are right.</numerusform>
            <numerusform>%n of %1 pixels differ by a tie: the line passes exactly halfway, so both are right.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of %1 pixels differ(s) by drift: rounding put DDA on a farther pixel.</source>
        <translation>
            <numerusform>%n of %1 pixels differs by drift: rounding put DDA on a farther pixel.</numerusform>
            <numerusform>%n of %1 pixels differ by drift: rounding put DDA on a farther pixel.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Expected the numbers %1, but found %n.</source>
        <translation>
            <numerusform>Expected the numbers %1, but found %n.</numerusform>
            <numerusform>Expected the numbers %1, but found %n.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The table stops %n pixel(s) early.</source>
        <translation>
            <numerusform>The table stops %n pixel early.</numerusform>
            <numerusform>The table stops %n pixels early.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The method stops %n pixel(s) short of the tip. That is its known flaw on flat ellipses.</source>
        <translation>
            <numerusform>The method stops %n pixel short of the tip. That is its known flaw on flat ellipses.</numerusform>
            <numerusform>The method stops %n pixels short of the tip. That is its known flaw on flat ellipses.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pixel(s) is/are traced. The paler ones are their mirror images.</source>
        <translation>
            <numerusform>%n pixel is traced. The paler ones are their mirror images.</numerusform>
            <numerusform>%n pixels are traced. The paler ones are their mirror images.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Done, with %n wrong guess(es).</source>
        <translation>
            <numerusform>Done, with %n wrong guess.</numerusform>
            <numerusform>Done, with %n wrong guesses.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 holds one picture, so only the first of %n frame(s) is kept.</source>
        <translation>
            <numerusform>%1 holds one picture, so only the first of %n frame is kept.</numerusform>
            <numerusform>%1 holds one picture, so only the first of %n frames is kept.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Octant ended with %n unsaved sprite(s). Recover the work? Cancel keeps it for the next start.</source>
        <translation>
            <numerusform>Octant ended with %n unsaved sprite. Recover the work? Cancel keeps it for the next start.</numerusform>
            <numerusform>Octant ended with %n unsaved sprites. Recover the work? Cancel keeps it for the next start.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1×%2 pixels, %n frame(s).</source>
        <translation>
            <numerusform>%1×%2 pixels, %n frame.</numerusform>
            <numerusform>%1×%2 pixels, %n frames.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more value(s) is/are wrong.</source>
        <translation>
            <numerusform>%n more value is wrong.</numerusform>
            <numerusform>%n more values are wrong.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n later value(s) is/are off only because of an earlier mistake.</source>
        <translation>
            <numerusform>%n later value is off only because of an earlier mistake.</numerusform>
            <numerusform>%n later values are off only because of an earlier mistake.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The answer lacks %n row(s).</source>
        <translation>
            <numerusform>The answer lacks %n row.</numerusform>
            <numerusform>The answer lacks %n rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n number(s) was/were not understood, and so not checked: %1.</source>
        <translation>
            <numerusform>%n number was not understood, and so not checked: %1.</numerusform>
            <numerusform>%n numbers were not understood, and so not checked: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Expected from %1 to %2 points, but found %n.</source>
        <translation>
            <numerusform>Expected from %1 to %2 points, but found %n.</numerusform>
            <numerusform>Expected from %1 to %2 points, but found %n.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n feedback sheet(s) could not be written.</source>
        <translation>
            <numerusform>%n feedback sheet could not be written.</numerusform>
            <numerusform>%n feedback sheets could not be written.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Exported “%1” and %n more.</source>
        <translation>
            <numerusform>Exported “%1” and %n more.</numerusform>
            <numerusform>Exported “%1” and %n more.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n file(s), named like “%1”.</source>
        <translation>
            <numerusform>%n file, named “%1”.</numerusform>
            <numerusform>%n files, named like “%1”.</numerusform>
        </translation>
    </message>
</context>
</TS>
