<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>AtlasPages</name>
    <message>
        <source>Sheet options</source>
        <translation>精灵表选项</translation>
    </message>
    <message>
        <source>Layo&amp;ut</source>
        <translation>布局(&amp;U)</translation>
    </message>
    <message>
        <source>Typ&amp;e:</source>
        <translation>类型(&amp;E)：</translation>
    </message>
    <message>
        <source>One row</source>
        <translation>单行</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>单列</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>横纹</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>竖纹</translation>
    </message>
    <message>
        <source>Packed</source>
        <translation>紧密排列</translation>
    </message>
    <message>
        <source>&amp;Columns:</source>
        <translation>列数(&amp;C)：</translation>
    </message>
    <message>
        <source>Automatic fills the width, or else gives each sprite or split part a row.</source>
        <translation>“自动”会填满宽度，否则每个精灵或拆分出的部分各占一行。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Row &amp;count:</source>
        <translation>行数(&amp;C)：</translation>
    </message>
    <message>
        <source>Automatic fills the height, or else gives each sprite or split part a column.</source>
        <translation>“自动”会填满高度，否则每个精灵或拆分出的部分各占一列。</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>宽度(&amp;W)：</translation>
    </message>
    <message>
        <source>A fixed width for the sheet</source>
        <translation>精灵表的固定宽度</translation>
    </message>
    <message>
        <source> px</source>
        <translation> 像素</translation>
    </message>
    <message>
        <source>Hei&amp;ght:</source>
        <translation>高度(&amp;G)：</translation>
    </message>
    <message>
        <source>A fixed height for the sheet</source>
        <translation>精灵表的固定高度</translation>
    </message>
    <message>
        <source>Power-of-two si&amp;ze</source>
        <translation>尺寸为 2 的幂(&amp;Z)</translation>
    </message>
    <message>
        <source>Rounds each automatic side up to 64, 128, 256 and so on</source>
        <translation>将自动确定的边长向上取为 64、128、256 等</translation>
    </message>
    <message>
        <source>Border paddi&amp;ng:</source>
        <translation>外边距(&amp;N)：</translation>
    </message>
    <message>
        <source>Space around the sheet</source>
        <translation>精灵表四周的留白</translation>
    </message>
    <message>
        <source>Shape padding:</source>
        <translation>帧间距：</translation>
    </message>
    <message>
        <source>Space between frames</source>
        <translation>各帧之间的留白</translation>
    </message>
    <message>
        <source>Fra&amp;mes</source>
        <translation>帧(&amp;M)</translation>
    </message>
    <message>
        <source>Trim:</source>
        <translation>修剪：</translation>
    </message>
    <message>
        <source>Cuts off the empty space around the pixels. The data tells where each frame was.</source>
        <translation>去掉像素周围的空白。数据会记录每帧原来的位置。</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>不修剪</translation>
    </message>
    <message>
        <source>The sprite as a whole</source>
        <translation>整个精灵</translation>
    </message>
    <message>
        <source>Each frame</source>
        <translation>每一帧</translation>
    </message>
    <message>
        <source>Each frame, by the grid</source>
        <translation>每一帧，按网格</translation>
    </message>
    <message>
        <source>I&amp;nner padding:</source>
        <translation>内边距(&amp;N)：</translation>
    </message>
    <message>
        <source>Space around each frame’s pixels that counts as part of the frame</source>
        <translation>每帧像素周围的留白，算作该帧的一部分</translation>
    </message>
    <message>
        <source>E&amp;xtrude edges</source>
        <translation>扩展边缘(&amp;X)</translation>
    </message>
    <message>
        <source>Repeats each frame’s edge by one pixel, so that its neighbours do not bleed in</source>
        <translation>将每帧的边缘向外重复一个像素，以免相邻帧渗入</translation>
    </message>
    <message>
        <source>Mer&amp;ge duplicates</source>
        <translation>合并重复帧(&amp;G)</translation>
    </message>
    <message>
        <source>Frames that look the same share one place</source>
        <translation>外观相同的帧共用一个位置</translation>
    </message>
    <message>
        <source>S&amp;kip empty frames</source>
        <translation>跳过空帧(&amp;K)</translation>
    </message>
    <message>
        <source>Leaves them out of the sheet and its data</source>
        <translation>在精灵表及其数据中略去这些帧</translation>
    </message>
    <message>
        <source>S&amp;prites</source>
        <translation>精灵(&amp;P)</translation>
    </message>
    <message>
        <source>Also o&amp;n this sheet:</source>
        <translation>同时放入此精灵表(&amp;N)：</translation>
    </message>
    <message>
        <source>Other sprites on this sheet</source>
        <translation>此精灵表中的其他精灵</translation>
    </message>
    <message>
        <source>Open a sprite to list it here. All its frames and visible layers are added.</source>
        <translation>打开的精灵会列在这里。它的所有帧和可见图层都会加入。</translation>
    </message>
    <message>
        <source>&amp;Data</source>
        <translation>数据(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;JSON:</source>
        <translation>JSON(&amp;J)：</translation>
    </message>
    <message>
        <source>A .json file beside the picture</source>
        <translation>与图片放在一起的 .json 文件</translation>
    </message>
    <message>
        <source>Frames as an array</source>
        <translation>帧存为数组</translation>
    </message>
    <message>
        <source>Frames by name</source>
        <translation>帧按名称存放</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Frame &amp;names:</source>
        <translation>帧名称(&amp;N)：</translation>
    </message>
    <message>
        <source>A template, such as {title}-{tag}-{tagframe001}</source>
        <translation>模板，如 {title}-{tag}-{tagframe001}</translation>
    </message>
    <message>
        <source>Ta&amp;g names:</source>
        <translation>标签名称(&amp;G)：</translation>
    </message>
    <message>
        <source>A template, such as {title}-{tag}</source>
        <translation>模板，如 {title}-{tag}</translation>
    </message>
    <message>
        <source>Names can have {title}, {layer}, {group}, {tag}, {slice}, {frame}, {tagframe} and {index}.</source>
        <translation>名称中可使用 {title}、{layer}、{group}、{tag}、{slice}、{frame}、{tagframe} 和 {index}。</translation>
    </message>
    <message>
        <source>Set Up for Phas&amp;er</source>
        <translation>按 Phaser 设置(&amp;E)</translation>
    </message>
    <message>
        <source>Lists frames by name and names them by number, as Phaser’s animations need</source>
        <translation>按名称列出各帧并以编号命名，以满足 Phaser 动画的要求</translation>
    </message>
    <message>
        <source>&amp;Write Godot SpriteFrames</source>
        <translation>写入 Godot SpriteFrames(&amp;W)</translation>
    </message>
    <message>
        <source>A .tres file beside the picture, with an animation for each tag</source>
        <translation>与图片放在一起的 .tres 文件，每个标签一个动画</translation>
    </message>
</context>
<context>
    <name>CheckPage</name>
    <message>
        <source>Your table</source>
        <translation>你的表格</translation>
    </message>
    <message>
        <source>Paste your table here: (x, y) pairs, or columns such as k, p, x, y.</source>
        <translation>在此粘贴表格：(x, y) 坐标对，或 k、p、x、y 等列。</translation>
    </message>
    <message>
        <source>Open File…</source>
        <translation>打开文件…</translation>
    </message>
    <message>
        <source>Check My Answer</source>
        <translation>检查我的答案</translation>
    </message>
    <message>
        <source>Show solution</source>
        <translation>显示解答</translation>
    </message>
</context>
<context>
    <name>ColourModeDialog</name>
    <message>
        <source>Colour Mode</source>
        <translation>颜色模式</translation>
    </message>
    <message>
        <source>&amp;Mode:</source>
        <translation>模式(&amp;M)：</translation>
    </message>
    <message>
        <source>&amp;Palette:</source>
        <translation>调色板(&amp;P)：</translation>
    </message>
    <message>
        <source>Made of the sprite’s colours</source>
        <translation>由精灵的颜色生成</translation>
    </message>
    <message>
        <source>As it is now</source>
        <translation>保持现状</translation>
    </message>
    <message>
        <source>&amp;Dithering:</source>
        <translation>抖动(&amp;D)：</translation>
    </message>
    <message>
        <source>No dithering</source>
        <translation>无抖动</translation>
    </message>
    <message>
        <source>Ordered pattern</source>
        <translation>有序图案</translation>
    </message>
    <message>
        <source>Error diffusion</source>
        <translation>误差扩散</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
</context>
<context>
    <name>ColourPanel</name>
    <message>
        <source>Palette</source>
        <translation>调色板</translation>
    </message>
    <message>
        <source>Palette commands</source>
        <translation>调色板命令</translation>
    </message>
    <message>
        <source>Saturation and value</source>
        <translation>饱和度和明度</translation>
    </message>
    <message>
        <source>Hue</source>
        <translation>色相</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>不透明度</translation>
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
        <translation>饱和度</translation>
    </message>
    <message>
        <source>V </source>
        <translation>V </translation>
    </message>
    <message>
        <source>Value</source>
        <translation>明度</translation>
    </message>
    <message>
        <source>Colour in hexadecimal</source>
        <translation>十六进制颜色</translation>
    </message>
    <message>
        <source>#rrggbb, #rrggbbaa or a colour name</source>
        <translation>#rrggbb、#rrggbbaa 或颜色名称</translation>
    </message>
    <message>
        <source>A </source>
        <translation>A </translation>
    </message>
    <message>
        <source>Primary colour (left button)</source>
        <translation>主色（左键）</translation>
    </message>
    <message>
        <source>Secondary colour (right button)</source>
        <translation>副色（右键）</translation>
    </message>
</context>
<context>
    <name>CommandsDialog</name>
    <message>
        <source>Commands</source>
        <translation>命令</translation>
    </message>
</context>
<context>
    <name>ComparePanel</name>
    <message>
        <source>Examples</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>并排显示</translation>
    </message>
    <message>
        <source>y up, as in textbooks</source>
        <translation>y 轴向上，与教材一致</translation>
    </message>
    <message>
        <source>Mark the differing pixels on the canvas</source>
        <translation>在画布上标出不同的像素</translation>
    </message>
    <message>
        <source>Export the solution</source>
        <translation>导出解答</translation>
    </message>
    <message>
        <source>Exact and clean</source>
        <translation>精确与整洁</translation>
    </message>
    <message>
        <source>Show the last curve&apos;s exact and clean pixels in place of the lesson</source>
        <translation>显示上一条曲线的精确像素与整洁像素，代替课程内容</translation>
    </message>
</context>
<context>
    <name>ErrorPage</name>
    <message>
        <source>Chart of the error along the line</source>
        <translation>沿直线的误差图</translation>
    </message>
    <message>
        <source>Time Both</source>
        <translation>测量两者</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>格式(&amp;F)：</translation>
    </message>
    <message>
        <source>&amp;Arrange:</source>
        <translation>排列(&amp;A)：</translation>
    </message>
    <message>
        <source>One file</source>
        <translation>单个文件</translation>
    </message>
    <message>
        <source>A numbered file for each frame</source>
        <translation>每帧一个编号文件</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>F&amp;rames:</source>
        <translation>帧(&amp;R)：</translation>
    </message>
    <message>
        <source>&amp;Layers:</source>
        <translation>图层(&amp;L)：</translation>
    </message>
    <message>
        <source>&amp;Scale:</source>
        <translation>缩放(&amp;S)：</translation>
    </message>
    <message>
        <source>&amp;Background:</source>
        <translation>背景(&amp;B)：</translation>
    </message>
    <message>
        <source>White</source>
        <translation>白色</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>黑色</translation>
    </message>
    <message>
        <source>Primary colour</source>
        <translation>主色</translation>
    </message>
    <message>
        <source>Secondary colour</source>
        <translation>副色</translation>
    </message>
    <message>
        <source>Selection &amp;only</source>
        <translation>仅选区(&amp;O)</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>S&amp;hapes as paths</source>
        <translation>形状存为路径(&amp;H)</translation>
    </message>
    <message>
        <source>Sprite sheet</source>
        <translation>精灵表</translation>
    </message>
    <message>
        <source>Split by:</source>
        <translation>拆分依据：</translation>
    </message>
    <message>
        <source>La&amp;yer</source>
        <translation>图层(&amp;Y)</translation>
    </message>
    <message>
        <source>Each visible layer gets its own file, or its own frames on a sheet</source>
        <translation>每个可见图层各占一个文件，或在精灵表中各有自己的帧</translation>
    </message>
    <message>
        <source>Split by layer</source>
        <translation>按图层拆分</translation>
    </message>
    <message>
        <source>&amp;Tag</source>
        <translation>标签(&amp;T)</translation>
    </message>
    <message>
        <source>Each tag gets its own file, or its own frames on a sheet</source>
        <translation>每个标签各占一个文件，或在精灵表中各有自己的帧</translation>
    </message>
    <message>
        <source>Split by tag</source>
        <translation>按标签拆分</translation>
    </message>
    <message>
        <source>Sl&amp;ice</source>
        <translation>切片(&amp;I)</translation>
    </message>
    <message>
        <source>Each slice gets its own file, or its own frames on a sheet</source>
        <translation>每个切片各占一个文件，或在精灵表中各有自己的帧</translation>
    </message>
    <message>
        <source>Split by slice</source>
        <translation>按切片拆分</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>Tool Options</source>
        <translation>工具选项</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>工具</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史记录</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Layers and Frames</source>
        <translation>图层和帧</translation>
    </message>
    <message>
        <source>Tileset</source>
        <translation>图块集</translation>
    </message>
</context>
<context>
    <name>MethodEditor</name>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>vs</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>比较对象</translation>
    </message>
    <message>
        <source>Conventions</source>
        <translation>约定</translation>
    </message>
</context>
<context>
    <name>Octant</name>
    <message>
        <source>See “octant %1 --help”.</source>
        <translation>请参阅“octant %1 --help”。</translation>
    </message>
    <message>
        <source>--%1 must be a whole number of at least %2, not “%3”.</source>
        <translation>--%1 必须是不小于 %2 的整数，而不是“%3”。</translation>
    </message>
    <message>
        <source>--%1 must be one of %2, not “%3”.</source>
        <translation>--%1 必须是 %2 之一，而不是“%3”。</translation>
    </message>
    <message>
        <source>It is larger than the limit of %1 MiB.</source>
        <translation>它超过了 %1 MiB 的上限。</translation>
    </message>
    <message>
        <source>Name the file with the table: --answer FILE.</source>
        <translation>请指定表格文件：--answer FILE。</translation>
    </message>
    <message>
        <source>The table to check, or - for standard input.</source>
        <translation>要检查的表格，- 表示标准输入。</translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation>用法：</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>选项：</translation>
    </message>
    <message>
        <source>Open the editor.</source>
        <translation>打开编辑器。</translation>
    </message>
    <message>
        <source>“octant COMMAND --help” lists a command’s options.</source>
        <translation>“octant COMMAND --help”会列出命令的选项。</translation>
    </message>
    <message>
        <source>“%1” is not a command, an option or a file. See “octant --help”.</source>
        <translation>“%1”不是命令、选项或文件。请参阅“octant --help”。</translation>
    </message>
    <message>
        <source>Cannot write to standard output: %1</source>
        <translation>无法写入标准输出：%1</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>内存不足。</translation>
    </message>
    <message>
        <source>Several are named “%1”. The first is used.</source>
        <translation>有多个名为“%1”，将使用第一个。</translation>
    </message>
    <message>
        <source>--%1 “%2” is not in the sprite, which has: %3</source>
        <translation>精灵中没有 --%1“%2”，现有：%3</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>--%1 goes with --sheet.</source>
        <translation>--%1 需与 --sheet 一起使用。</translation>
    </message>
    <message>
        <source>Give --%1 or --%2, not both.</source>
        <translation>请指定 --%1 或 --%2，不能同时指定。</translation>
    </message>
    <message>
        <source>“%1” is not a colour. Write #rrggbb, #rrggbbaa or a name such as teal.</source>
        <translation>“%1”不是颜色。请输入 #rrggbb、#rrggbbaa 或 teal 之类的名称。</translation>
    </message>
    <message>
        <source>Expected two files, IN and OUT.</source>
        <translation>需要两个文件：IN 和 OUT。</translation>
    </message>
    <message>
        <source>Convert a picture. The extension of OUT picks the format.</source>
        <translation>转换图片。格式由 OUT 的扩展名决定。</translation>
    </message>
    <message>
        <source>Make each pixel N by N.</source>
        <translation>将每个像素放大为 N×N。</translation>
    </message>
    <message>
        <source>Only this frame, counted from 0.</source>
        <translation>仅此帧，从 0 开始计数。</translation>
    </message>
    <message>
        <source>Only the frames of this tag.</source>
        <translation>仅此标签的帧。</translation>
    </message>
    <message>
        <source>Only this layer or group.</source>
        <translation>仅此图层或组。</translation>
    </message>
    <message>
        <source>Put this colour behind the picture.</source>
        <translation>在图片后面铺上此颜色。</translation>
    </message>
    <message>
        <source>Write a numbered file for each frame.</source>
        <translation>为每一帧写入一个编号文件。</translation>
    </message>
    <message>
        <source>Lay the frames out on one picture.</source>
        <translation>将各帧排列在一张图片上。</translation>
    </message>
    <message>
        <source>The sheet’s columns. The default is one row.</source>
        <translation>精灵表的列数，默认排成一行。</translation>
    </message>
    <message>
        <source>Pixels between the sheet’s frames.</source>
        <translation>精灵表各帧之间的像素数。</translation>
    </message>
    <message>
        <source>Describe the sheet in JSON, as Aseprite does.</source>
        <translation>像 Aseprite 一样用 JSON 描述精灵表。</translation>
    </message>
    <message>
        <source>In that JSON, key the frames by name instead of listing them.</source>
        <translation>在该 JSON 中按名称存放各帧，而不是列表。</translation>
    </message>
    <message>
        <source>A circle takes midpoint or bresenham.</source>
        <translation>圆可使用 midpoint 或 bresenham。</translation>
    </message>
    <message>
        <source>How to set the result. The default is table, or what the extension of --output names.</source>
        <translation>结果的格式。默认为 table，或由 --output 的扩展名决定。</translation>
    </message>
    <message>
        <source>Write to this file instead of standard output.</source>
        <translation>写入此文件而不是标准输出。</translation>
    </message>
    <message>
        <source>--%1 has no effect on this algorithm.</source>
        <translation>--%1 对此算法无效。</translation>
    </message>
    <message>
        <source>Convert a palette, or take one from a picture.</source>
        <translation>转换调色板，或从图片中提取。</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>正片叠底</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>滤色</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>叠加</translation>
    </message>
    <message>
        <source>Darken</source>
        <translation>变暗</translation>
    </message>
    <message>
        <source>Lighten</source>
        <translation>变亮</translation>
    </message>
    <message>
        <source>Colour dodge</source>
        <translation>颜色减淡</translation>
    </message>
    <message>
        <source>Colour burn</source>
        <translation>颜色加深</translation>
    </message>
    <message>
        <source>Hard light</source>
        <translation>强光</translation>
    </message>
    <message>
        <source>Soft light</source>
        <translation>柔光</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差值</translation>
    </message>
    <message>
        <source>Exclusion</source>
        <translation>排除</translation>
    </message>
    <message>
        <source>Hue</source>
        <translation>色相</translation>
    </message>
    <message>
        <source>Saturation</source>
        <translation>饱和度</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Luminosity</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>Addition</source>
        <translation>相加</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>减去</translation>
    </message>
    <message>
        <source>Divide</source>
        <translation>划分</translation>
    </message>
    <message>
        <source>A sprite needs at least one frame.</source>
        <translation>精灵至少需要一帧。</translation>
    </message>
    <message>
        <source>The first frame has none before it to link to.</source>
        <translation>第一帧之前没有可链接的帧。</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>图层 %1</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>组 %1</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 副本</translation>
    </message>
    <message>
        <source>A sprite needs at least one layer.</source>
        <translation>精灵至少需要一个图层。</translation>
    </message>
    <message>
        <source>There is no layer just below to merge into.</source>
        <translation>正下方没有可合并的图层。</translation>
    </message>
    <message>
        <source>A picture of %1 has no pixels.</source>
        <translation>%1 的图片没有像素。</translation>
    </message>
    <message>
        <source>A picture of %1 is past the limit of 16,384 pixels a side.</source>
        <translation>%1 的图片超过了每边 16,384 像素的上限。</translation>
    </message>
    <message>
        <source>A picture of %1 is past the limit of 64 Mi (67,108,864) pixels.</source>
        <translation>%1 的图片超过了 64 Mi（67,108,864）像素的上限。</translation>
    </message>
    <message>
        <source>Its pixels would take more than the limit of 2 GiB.</source>
        <translation>其像素将超过 2 GiB 的上限。</translation>
    </message>
    <message>
        <source>That is past the limit of 1,000 layers.</source>
        <translation>超过了 1,000 个图层的上限。</translation>
    </message>
    <message>
        <source>That is past the limit of 32 groups inside each other.</source>
        <translation>超过了 32 层嵌套组的上限。</translation>
    </message>
    <message>
        <source>That is past the limit of 10,000 frames.</source>
        <translation>超过了 10,000 帧的上限。</translation>
    </message>
    <message>
        <source>That is past the limit of 65,536 colours in a palette.</source>
        <translation>超过了调色板 65,536 种颜色的上限。</translation>
    </message>
    <message>
        <source>Four greens</source>
        <translation>四级绿色</translation>
    </message>
    <message>
        <source>Sixteen greys</source>
        <translation>十六级灰度</translation>
    </message>
    <message>
        <source>That is too far from the canvas.</source>
        <translation>离画布太远了。</translation>
    </message>
    <message>
        <source>The sprite is empty, so there is nothing to trim to.</source>
        <translation>精灵是空的，无法修剪。</translation>
    </message>
    <message>
        <source>Only a sprite of one frame can be cut into frames.</source>
        <translation>只有单帧精灵才能切分为多帧。</translation>
    </message>
    <message>
        <source>A frame of that size does not fit into the sprite.</source>
        <translation>该尺寸的帧超出了精灵范围。</translation>
    </message>
    <message>
        <source>The palette has no colours.</source>
        <translation>调色板中没有颜色。</translation>
    </message>
    <message>
        <source>“%1” is a group. Choose a layer inside it to draw on.</source>
        <translation>“%1”是一个组。请选择其中的图层来绘制。</translation>
    </message>
    <message>
        <source>“%1” is hidden. Show it to draw on it.</source>
        <translation>“%1”已隐藏。请先显示它再绘制。</translation>
    </message>
    <message>
        <source>“%1” is locked. Unlock it to draw on it.</source>
        <translation>“%1”已锁定。请先解锁再绘制。</translation>
    </message>
    <message>
        <source>compressed pixels</source>
        <translation>压缩的像素</translation>
    </message>
    <message>
        <source>a cel is too short</source>
        <translation>某个单元格过短</translation>
    </message>
    <message>
        <source>its header</source>
        <translation>文件头</translation>
    </message>
    <message>
        <source>frame %1</source>
        <translation>第 %1 帧</translation>
    </message>
    <message>
        <source>Its palette changes between frames. The first was kept.</source>
        <translation>其调色板随帧变化，仅保留了第一个。</translation>
    </message>
    <message>
        <source>Its tilemaps became ordinary pixels.</source>
        <translation>其图块地图已转为普通像素。</translation>
    </message>
    <message>
        <source>a layer is in no group</source>
        <translation>某个图层不属于任何组</translation>
    </message>
    <message>
        <source>a cel of frame %1</source>
        <translation>第 %1 帧的某个单元格</translation>
    </message>
    <message>
        <source>Pixels very far from the canvas were left out.</source>
        <translation>已略去离画布很远的像素。</translation>
    </message>
    <message>
        <source>Durations were cut to 65,535 ms.</source>
        <translation>时长已截短为 65,535 毫秒。</translation>
    </message>
    <message>
        <source>Aseprite will blend every group as one picture, which may change how their modes look.</source>
        <translation>Aseprite 会将每个组作为一张图片混合，这可能改变其混合模式的效果。</translation>
    </message>
    <message>
        <source>GIF has no translucency: pixels under half opacity became transparent, and the rest opaque.</source>
        <translation>GIF 不支持半透明：不透明度低于一半的像素变为透明，其余变为不透明。</translation>
    </message>
    <message>
        <source>GIF has 256 colours a frame, so the nearest were used.</source>
        <translation>GIF 每帧只有 256 色，因此使用了最接近的颜色。</translation>
    </message>
    <message>
        <source>GIF counts in hundredths of a second, from two up, so durations were rounded.</source>
        <translation>GIF 以百分之一秒计时且最小为二，因此时长已取整。</translation>
    </message>
    <message>
        <source>Only the largest of its pictures was read.</source>
        <translation>仅读取了其中最大的图片。</translation>
    </message>
    <message>
        <source>%1 holds at most %2 pixels a side.</source>
        <translation>%1 每边最多 %2 像素。</translation>
    </message>
    <message>
        <source>“%1” is missing or wrong</source>
        <translation>“%1”缺失或有误</translation>
    </message>
    <message>
        <source>It is in version %1 of the format, and this Octant reads up to version %2. Use a newer Octant.</source>
        <translation>它使用第 %1 版格式，而此 Octant 最高支持第 %2 版。请使用更新的 Octant。</translation>
    </message>
    <message>
        <source>It is a ZIP archive, but not an Octant sprite.</source>
        <translation>它是 ZIP 压缩包，但不是 Octant 精灵。</translation>
    </message>
    <message>
        <source>Its colours were reduced to 8 bits a channel.</source>
        <translation>其颜色已降为每通道 8 位。</translation>
    </message>
    <message>
        <source>Only the first of its pictures was read.</source>
        <translation>仅读取了其中第一张图片。</translation>
    </message>
    <message>
        <source>Qt’s image plugin for %1 is not installed.</source>
        <translation>未安装 Qt 的 %1 图像插件。</translation>
    </message>
    <message>
        <source>It is cut off or damaged (%1).</source>
        <translation>它已被截断或损坏（%1）。</translation>
    </message>
    <message>
        <source>Its translucent colours may be slightly off.</source>
        <translation>其半透明颜色可能略有偏差。</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>背景</translation>
    </message>
    <message>
        <source>The sheet and its data need a file each.</source>
        <translation>精灵表及其数据需要各用一个文件。</translation>
    </message>
    <message>
        <source>There is no frame %1. The frames are 0 to %2.</source>
        <translation>没有第 %1 帧。帧的范围是 0 到 %2。</translation>
    </message>
    <message>
        <source>A sheet or a sequence needs a flat format, such as PNG.</source>
        <translation>精灵表或序列需要 PNG 之类的平面格式。</translation>
    </message>
    <message>
        <source>%1 has no layers, so the visible ones are merged.</source>
        <translation>%1 不支持图层，可见图层将被合并。</translation>
    </message>
    <message>
        <source>The only layer is hidden, so the picture is empty.</source>
        <translation>唯一的图层已隐藏，因此图片是空的。</translation>
    </message>
    <message numerus="yes">
        <source>%1 holds one picture, so only the first of %n frame(s) is kept.</source>
        <translation>
            <numerusform>%1 只能保存一张图片，因此 %n 帧中仅保留第一帧。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has no transparency, so the background is white.</source>
        <translation>%1 不支持透明，因此背景为白色。</translation>
    </message>
    <message>
        <source>Cannot read “%1”: %2</source>
        <translation>无法读取“%1”：%2</translation>
    </message>
    <message>
        <source>Cannot write “%1”: %2</source>
        <translation>无法写入“%1”：%2</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>它是一个文件夹。</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>其所在文件夹不存在。</translation>
    </message>
    <message>
        <source>It is not an ordinary file.</source>
        <translation>它不是普通文件。</translation>
    </message>
    <message>
        <source>Its name must end in one of %1.</source>
        <translation>其名称必须以 %1 之一结尾。</translation>
    </message>
    <message>
        <source>It is cut off before its end.</source>
        <translation>它在结束之前被截断了。</translation>
    </message>
    <message>
        <source>It is damaged (%1).</source>
        <translation>它已损坏（%1）。</translation>
    </message>
    <message>
        <source>It was cancelled.</source>
        <translation>操作已取消。</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>它是空的。</translation>
    </message>
    <message>
        <source>It is an Adobe swatch file, not a sprite. It shares the extension .ase with Aseprite.</source>
        <translation>它是 Adobe 色板文件而不是精灵，只是与 Aseprite 同用 .ase 扩展名。</translation>
    </message>
    <message>
        <source>It is not a picture in a format that Octant knows.</source>
        <translation>它不是 Octant 能识别的图片格式。</translation>
    </message>
    <message>
        <source>An Adobe colour table has 768 or 772 bytes, and this has %1.</source>
        <translation>Adobe 颜色表应为 768 或 772 字节，而此文件为 %1 字节。</translation>
    </message>
    <message>
        <source>It has no colours.</source>
        <translation>它不含任何颜色。</translation>
    </message>
    <message>
        <source>That format holds %1 colours, and the palette has %2.</source>
        <translation>该格式最多 %1 种颜色，而调色板有 %2 种。</translation>
    </message>
    <message>
        <source>That format has no alpha, so every colour is opaque.</source>
        <translation>该格式不支持透明度，因此所有颜色都不透明。</translation>
    </message>
    <message>
        <source>Line %1, “%2”, is not a colour.</source>
        <translation>第 %1 行“%2”不是颜色。</translation>
    </message>
    <message>
        <source>Its third line should give the number of colours.</source>
        <translation>其第三行应给出颜色数量。</translation>
    </message>
    <message>
        <source>It is cut off: it promises %1 colours and has %2.</source>
        <translation>它已被截断：声明了 %1 种颜色，实际只有 %2 种。</translation>
    </message>
    <message>
        <source>It is ambiguous: eight digits may be aarrggbb or rrggbbaa. Name it .txt for the first, or .hex for the second.</source>
        <translation>有歧义：八位数字可能是 aarrggbb 或 rrggbbaa。前者请用 .txt 扩展名，后者请用 .hex。</translation>
    </message>
    <message>
        <source>It is not a palette in a format that Octant knows.</source>
        <translation>它不是 Octant 能识别的调色板格式。</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>无法创建文件夹。</translation>
    </message>
    <message>
        <source>The table is ambiguous: x could be column %1 or column %2. Add a heading row, such as “k p x y”.</source>
        <translation>表格有歧义：x 可能是第 %1 列或第 %2 列。请添加表头，例如“k p x y”。</translation>
    </message>
    <message>
        <source>The table has a column for only one of x and y.</source>
        <translation>表格只有 x 和 y 中的一列。</translation>
    </message>
    <message>
        <source>A row is missing before it.</source>
        <translation>它前面少了一行。</translation>
    </message>
    <message>
        <source>It repeats the row before.</source>
        <translation>它与上一行重复。</translation>
    </message>
    <message>
        <source>Either pixel is right at a tie, but every tie of a line must go the same way.</source>
        <translation>平局时两个像素都对，但同一条直线的所有平局必须取同一侧。</translation>
    </message>
    <message>
        <source>%1 is one too many: the figure ends before %2.</source>
        <translation>%1是多余的：图形在 %2 之前就结束了。</translation>
    </message>
    <message>
        <source>%1 is wrong: it has %2 where %3 belongs.</source>
        <translation>%1有误：写的是 %2，应为 %3。</translation>
    </message>
    <message>
        <source>%1 is wrong: it has the value %2 where %3 belongs.</source>
        <translation>%1有误：判别值写的是 %2，应为 %3。</translation>
    </message>
    <message>
        <source>By %1: %2</source>
        <translation>按 %1：%2</translation>
    </message>
    <message>
        <source>Right so far, by %1.</source>
        <translation>到目前为止正确（按 %1）。</translation>
    </message>
    <message>
        <source>Right, by %1.</source>
        <translation>正确（按 %1）。</translation>
    </message>
    <message numerus="yes">
        <source>The table stops %n pixel(s) early.</source>
        <translation>
            <numerusform>表格还差 %n 个像素。</numerusform>
        </translation>
    </message>
    <message>
        <source>It is listed from the far end.</source>
        <translation>它是从另一端开始列出的。</translation>
    </message>
    <message>
        <source>Its pixels are counted from the centre.</source>
        <translation>其像素是相对于中心的坐标。</translation>
    </message>
    <message>
        <source>It takes the second point as the first.</source>
        <translation>它把第二个点当作起点。</translation>
    </message>
    <message numerus="yes">
        <source>Identical: %1 and %2 choose the same %n pixel(s).</source>
        <translation>
            <numerusform>完全相同：%1 和 %2 选择了同样的 %n 个像素。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of %1 pixels differ(s) by a tie: the line passes exactly halfway, so both are right.</source>
        <translation>
            <numerusform>%1 个像素中有 %n 个因平局而不同：直线正好从中间穿过，两者都对。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of %1 pixels differ(s) by drift: rounding put DDA on a farther pixel.</source>
        <translation>
            <numerusform>%1 个像素中有 %n 个因漂移而不同：舍入使 DDA 选了较远的像素。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of %2 pixels differ: %3 by a tie, where both are right, and %4 by drift, where rounding put DDA on a farther pixel.</source>
        <translation>%2 个像素中有 %1 个不同：%3 个因平局（两者都对），%4 个因漂移（舍入使 DDA 选了较远的像素）。</translation>
    </message>
    <message>
        <source>The classic line</source>
        <translation>经典直线</translation>
    </message>
    <message>
        <source>A steep line</source>
        <translation>陡峭的直线</translation>
    </message>
    <message>
        <source>A falling line below zero</source>
        <translation>降到零以下的直线</translation>
    </message>
    <message>
        <source>A tie</source>
        <translation>平局</translation>
    </message>
    <message>
        <source>A line on which DDA drifts</source>
        <translation>DDA 会漂移的直线</translation>
    </message>
    <message>
        <source>The classic circle</source>
        <translation>经典圆</translation>
    </message>
    <message>
        <source>The classic ellipse</source>
        <translation>经典椭圆</translation>
    </message>
    <message>
        <source>An ellipse that loses its tip</source>
        <translation>缺少尖端的椭圆</translation>
    </message>
    <message>
        <source>Right: %1</source>
        <translation>正确：%1</translation>
    </message>
    <message>
        <source>Not %1: %2</source>
        <translation>不是 %1：%2</translation>
    </message>
    <message>
        <source>slope</source>
        <translation>斜率</translation>
    </message>
    <message>
        <source>octant</source>
        <translation>八分区</translation>
    </message>
    <message>
        <source>x step</source>
        <translation>x 步长</translation>
    </message>
    <message>
        <source>y step</source>
        <translation>y 步长</translation>
    </message>
    <message>
        <source>fractional additions: %1, roundings: %2, divisions: 2</source>
        <translation>小数加法 %1 次，舍入 %2 次，除法 2 次</translation>
    </message>
    <message>
        <source>integer additions: %1, multiplications: %2, comparisons: %3</source>
        <translation>整数加法 %1 次，乘法 %2 次，比较 %3 次</translation>
    </message>
    <message>
        <source>integer additions: %1, comparisons: %2</source>
        <translation>整数加法 %1 次，比较 %2 次</translation>
    </message>
    <message>
        <source>start</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>p₀ of region 1</source>
        <translation>区域 1 的 p₀</translation>
    </message>
    <message>
        <source>p₀ of region 2</source>
        <translation>区域 2 的 p₀</translation>
    </message>
    <message>
        <source>at most %1 px from the line, %2 on average; %3</source>
        <translation>距直线最多 %1 像素，平均 %2；%3</translation>
    </message>
    <message numerus="yes">
        <source>Expected the numbers %1, but found %n.</source>
        <translation>
            <numerusform>需要数字 %1，但只找到 %n 个。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 must be a whole number, not “%2”.</source>
        <translation>%1 必须是整数，而不是“%2”。</translation>
    </message>
    <message>
        <source>%1 is %2, past the limit of ±1,000,000.</source>
        <translation>%1 为 %2，超过了 ±1,000,000 的上限。</translation>
    </message>
    <message>
        <source>The radius %1 is %2, but a radius cannot be negative.</source>
        <translation>半径 %1 为 %2，但半径不能为负。</translation>
    </message>
    <message>
        <source>Line from %1 to %2</source>
        <translation>从 %1 到 %2 的直线</translation>
    </message>
    <message>
        <source>Circle about %1 with radius %2</source>
        <translation>圆心 %1、半径 %2 的圆</translation>
    </message>
    <message>
        <source>Ellipse about %1 with radii %2 and %3</source>
        <translation>中心 %1、半轴 %2 和 %3 的椭圆</translation>
    </message>
    <message>
        <source>Squares: %1. Dots: %2.</source>
        <translation>方块：%1。圆点：%2。</translation>
    </message>
    <message>
        <source>The figure shows only the beginning.</source>
        <translation>图中只显示开头部分。</translation>
    </message>
    <message>
        <source>Bresenham</source>
        <translation>Bresenham</translation>
    </message>
    <message>
        <source>Midpoint</source>
        <translation>中点法</translation>
    </message>
    <message>
        <source>Two-point</source>
        <translation>两点法</translation>
    </message>
    <message>
        <source>DDA</source>
        <translation>DDA</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>平局</translation>
    </message>
    <message>
        <source>ties step</source>
        <translation>平局时步进</translation>
    </message>
    <message>
        <source>ties stay</source>
        <translation>平局时不变</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>from the low end</source>
        <translation>从较小端开始</translation>
    </message>
    <message>
        <source>from the left end</source>
        <translation>从左端开始</translation>
    </message>
    <message>
        <source>from the first point</source>
        <translation>从第一个点开始</translation>
    </message>
    <message>
        <source>Arithmetic</source>
        <translation>运算方式</translation>
    </message>
    <message>
        <source>32-bit float</source>
        <translation>32 位 float</translation>
    </message>
    <message>
        <source>64-bit double</source>
        <translation>64 位 double</translation>
    </message>
    <message>
        <source>exact fractions</source>
        <translation>精确分数</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>舍入</translation>
    </message>
    <message>
        <source>halves go up</source>
        <translation>逢半向上</translation>
    </message>
    <message>
        <source>halves go away from 0</source>
        <translation>逢半远离 0</translation>
    </message>
    <message>
        <source>halves go to even</source>
        <translation>逢半取偶</translation>
    </message>
    <message>
        <source>add ½ and truncate</source>
        <translation>加 ½ 后截断</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>更新</translation>
    </message>
    <message>
        <source>d updated before moving</source>
        <translation>移动前更新 d</translation>
    </message>
    <message>
        <source>d updated after moving</source>
        <translation>移动后更新 d</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>比较对象</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>纯文本</translation>
    </message>
    <message>
        <source>This line is steep, so x and y change roles: p₀ is 2|Δx| − |Δy|, not 2|Δy| − |Δx|.</source>
        <translation>这条直线很陡，x 和 y 的角色互换：p₀ 是 2|Δx| − |Δy|，而不是 2|Δy| − |Δx|。</translation>
    </message>
    <message>
        <source>This line falls, and its difference was used with the sign. The formulas take |Δx| and |Δy|.</source>
        <translation>这条直线是下降的，差值却带着符号使用。公式应使用 |Δx| 和 |Δy|。</translation>
    </message>
    <message>
        <source>The increment was added before the test. Test p first, and then add.</source>
        <translation>增量在判断之前就加上了。应先判断 p，再累加。</translation>
    </message>
    <message>
        <source>p₀ lacks its factor 2: it is twice the smaller difference, less the larger.</source>
        <translation>p₀ 少了因子 2：它等于较小差值的两倍减去较大差值。</translation>
    </message>
    <message>
        <source>The two increments were exchanged.</source>
        <translation>两个增量用反了。</translation>
    </message>
    <message>
        <source>x and y were exchanged.</source>
        <translation>x 和 y 写反了。</translation>
    </message>
    <message>
        <source>The fractions were cut off instead of being rounded.</source>
        <translation>小数部分被截断了，而不是四舍五入。</translation>
    </message>
    <message>
        <source>The slope was rounded before it was added up. Keep it as a fraction.</source>
        <translation>斜率在累加前就被舍入了。请保留为分数。</translation>
    </message>
    <message>
        <source>running %1</source>
        <translation>累加 %1</translation>
    </message>
    <message>
        <source>tie</source>
        <translation>平局</translation>
    </message>
    <message>
        <source>drift</source>
        <translation>漂移</translation>
    </message>
    <message>
        <source>row</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>right</source>
        <translation>正确</translation>
    </message>
    <message>
        <source>wrong</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>%1, a tie</source>
        <translation>%1，是平局</translation>
    </message>
    <message>
        <source>%1, so %2 stays</source>
        <translation>%1，所以 %2 不变</translation>
    </message>
    <message>
        <source>%1, so %2 steps to %3</source>
        <translation>%1，所以 %2 步进到 %3</translation>
    </message>
    <message>
        <source>that is the last pixel</source>
        <translation>这是最后一个像素</translation>
    </message>
    <message>
        <source>x has reached y, so the octant is done</source>
        <translation>x 已追上 y，这个八分圆完成</translation>
    </message>
    <message>
        <source>y has reached the axis, so the quadrant is done</source>
        <translation>y 已到达坐标轴，这个象限完成</translation>
    </message>
    <message>
        <source>%1 = %2 %3 = %4, which rounds to %5.</source>
        <translation>%1 = %2 %3 = %4，舍入为 %5。</translation>
    </message>
    <message>
        <source>|f| is %1 at %2 and %3 at %4; %5.</source>
        <translation>|f| 在 %2 处为 %1，在 %4 处为 %3；%5。</translation>
    </message>
    <message>
        <source>Start at %1.</source>
        <translation>从 %1 开始。</translation>
    </message>
    <message>
        <source>Start at %1 with %2 = %3.</source>
        <translation>从 %1 开始，%2 = %3。</translation>
    </message>
    <message>
        <source>%1; %2.</source>
        <translation>%1；%2。</translation>
    </message>
    <message>
        <source>always %1, sometimes %2</source>
        <translation>总是 %1，有时 %2</translation>
    </message>
    <message>
        <source>always %1</source>
        <translation>总是 %1</translation>
    </message>
    <message>
        <source>A single pixel takes no steps.</source>
        <translation>单个像素无需步进。</translation>
    </message>
    <message>
        <source>Octant %1: %2.</source>
        <translation>八分区 %1：%2。</translation>
    </message>
    <message>
        <source>Octant %1, drawn from its other end as octant %2: %3.</source>
        <translation>八分区 %1，从另一端按八分区 %2 绘制：%3。</translation>
    </message>
    <message numerus="yes">
        <source>The method stops %n pixel(s) short of the tip. That is its known flaw on flat ellipses.</source>
        <translation>
            <numerusform>此方法在离尖端 %n 个像素处停止。这是它在扁椭圆上的已知缺陷。</numerusform>
        </translation>
    </message>
    <message>
        <source>Updating d after moving is also taught, but pulls the pixels inside the true circle.</source>
        <translation>也有教材在移动后更新 d，但这会使像素偏向真实圆的内侧。</translation>
    </message>
    <message>
        <source>Beware: that rounding is widely copied, but below zero it misses the line.</source>
        <translation>注意：这种舍入流传很广，但在负数处会偏离直线。</translation>
    </message>
    <message>
        <source>%1 took %2 ns a pixel, and %3 took %4 ns.</source>
        <translation>%1 每像素用时 %2 纳秒，%3 用时 %4 纳秒。</translation>
    </message>
    <message>
        <source>That is too close to call.</source>
        <translation>差距太小，难分高下。</translation>
    </message>
    <message>
        <source>Here and now, %1 is %2 times as fast.</source>
        <translation>此时此机，%1 的速度是对方的 %2 倍。</translation>
    </message>
    <message>
        <source>click the first point, or press Enter, to finish</source>
        <translation>点击第一个点或按回车结束</translation>
    </message>
    <message>
        <source>set the radius, then click where it ends</source>
        <translation>先定半径，再点击终点</translation>
    </message>
    <message>
        <source>set the ends, then click two control points</source>
        <translation>先定两端，再点击两个控制点</translation>
    </message>
    <message>
        <source>Pencil</source>
        <translation>铅笔</translation>
    </message>
    <message>
        <source>Eraser</source>
        <translation>橡皮</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>直线</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>圆弧</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>多边形</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>矩形</translation>
    </message>
    <message>
        <source>Ellipse</source>
        <translation>椭圆</translation>
    </message>
    <message>
        <source>Fill</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Picker</source>
        <translation>吸管</translation>
    </message>
    <message>
        <source>Marquee</source>
        <translation>矩形选框</translation>
    </message>
    <message>
        <source>Lasso</source>
        <translation>套索</translation>
    </message>
    <message>
        <source>Wand</source>
        <translation>魔棒</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Deselect</source>
        <translation>取消选择</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>盖印</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>Sele&amp;ct</source>
        <translation>选择(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>工具(&amp;T)</translation>
    </message>
    <message>
        <source>C&amp;olour</source>
        <translation>颜色(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Sprite</source>
        <translation>精灵(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Layer</source>
        <translation>图层(&amp;L)</translation>
    </message>
    <message>
        <source>F&amp;rame</source>
        <translation>帧(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Le&amp;arn</source>
        <translation>学习(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Shift adds, Alt subtracts, Ctrl+Shift intersects. Drag inside to move.</source>
        <translation>Shift 添加，Alt 减去，Ctrl+Shift 取交集。在选区内拖动可移动。</translation>
    </message>
    <message>
        <source>Drag its handle to move the mirror.</source>
        <translation>拖动手柄可移动镜像轴。</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>新建(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>导出(&amp;E)…</translation>
    </message>
    <message>
        <source>Repeat &amp;Last Export</source>
        <translation>重复上次导出(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>关闭(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Paste as New Sprite</source>
        <translation>粘贴为新精灵</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>Flip &amp;Horizontally</source>
        <translation>水平翻转(&amp;H)</translation>
    </message>
    <message>
        <source>Flip &amp;Vertically</source>
        <translation>垂直翻转(&amp;V)</translation>
    </message>
    <message>
        <source>Rotate Clockwise</source>
        <translation>顺时针旋转</translation>
    </message>
    <message>
        <source>Rotate Anticlockwise</source>
        <translation>逆时针旋转</translation>
    </message>
    <message>
        <source>Rotate by 180°</source>
        <translation>旋转 180°</translation>
    </message>
    <message>
        <source>Type the Last Shape’s Points</source>
        <translation>输入上一个形状的坐标</translation>
    </message>
    <message>
        <source>Pre&amp;ferences…</source>
        <translation>首选项(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;All</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Deselect</source>
        <translation>取消选择(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Invert</source>
        <translation>反选(&amp;I)</translation>
    </message>
    <message>
        <source>Shift draws a line from the last point. Alt picks a colour.</source>
        <translation>按 Shift 从上一点画直线。按 Alt 吸取颜色。</translation>
    </message>
    <message>
        <source>Shift erases a line from the last point.</source>
        <translation>按 Shift 从上一点沿直线擦除。</translation>
    </message>
    <message>
        <source>Drag from the centre to the start, then click where it ends.</source>
        <translation>从圆心拖到起点，再点击终点。</translation>
    </message>
    <message>
        <source>Click each corner. Click the first again, or press Enter, to finish.</source>
        <translation>逐个点击顶点。再次点击第一个顶点或按回车结束。</translation>
    </message>
    <message>
        <source>Shift makes a square. Ctrl draws from the centre. Space moves it.</source>
        <translation>Shift 画正方形。Ctrl 从中心绘制。空格可移动。</translation>
    </message>
    <message>
        <source>Shift makes a circle. Ctrl draws from the centre. Space moves it.</source>
        <translation>Shift 画圆。Ctrl 从中心绘制。空格可移动。</translation>
    </message>
    <message>
        <source>Or hold Alt with a painting tool.</source>
        <translation>也可在使用绘图工具时按住 Alt。</translation>
    </message>
    <message>
        <source>Larger Brush</source>
        <translation>增大画笔</translation>
    </message>
    <message>
        <source>Smaller Brush</source>
        <translation>缩小画笔</translation>
    </message>
    <message>
        <source>Draw with the Keyboard</source>
        <translation>用键盘绘图</translation>
    </message>
    <message>
        <source>Mirror Left and Right</source>
        <translation>左右镜像</translation>
    </message>
    <message>
        <source>Mirror Up and Down</source>
        <translation>上下镜像</translation>
    </message>
    <message>
        <source>Mirror across the Falling Diagonal</source>
        <translation>沿下降对角线镜像</translation>
    </message>
    <message>
        <source>Mirror across the Rising Diagonal</source>
        <translation>沿上升对角线镜像</translation>
    </message>
    <message>
        <source>Tiled Mode</source>
        <translation>平铺模式</translation>
    </message>
    <message>
        <source>Move the Mirrors to the Cursor</source>
        <translation>将镜像轴移到光标处</translation>
    </message>
    <message>
        <source>S&amp;wap Colours</source>
        <translation>交换颜色(&amp;W)</translation>
    </message>
    <message>
        <source>Previous in Palette</source>
        <translation>调色板上一色</translation>
    </message>
    <message>
        <source>Next in Palette</source>
        <translation>调色板下一色</translation>
    </message>
    <message>
        <source>&amp;Replace Primary with Secondary Throughout</source>
        <translation>将主色全部替换为副色(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Add Primary to Palette</source>
        <translation>将主色加入调色板(&amp;A)</translation>
    </message>
    <message>
        <source>Remove Palette Entry</source>
        <translation>移除调色板颜色</translation>
    </message>
    <message>
        <source>Set Palette Entry to Primary</source>
        <translation>将调色板颜色设为主色</translation>
    </message>
    <message>
        <source>Sort Palette by &amp;Hue</source>
        <translation>按色相排序调色板(&amp;H)</translation>
    </message>
    <message>
        <source>Sort Palette by &amp;Lightness</source>
        <translation>按亮度排序调色板(&amp;L)</translation>
    </message>
    <message>
        <source>Palette from &amp;Sprite</source>
        <translation>从精灵生成调色板(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Map Sprite to Palette</source>
        <translation>将精灵映射到调色板(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Built-in Palettes</source>
        <translation>内置调色板(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Open Palette…</source>
        <translation>打开调色板(&amp;O)…</translation>
    </message>
    <message>
        <source>Sa&amp;ve Palette…</source>
        <translation>保存调色板(&amp;V)…</translation>
    </message>
    <message>
        <source>&amp;Canvas Size…</source>
        <translation>画布大小(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Scale…</source>
        <translation>缩放(&amp;S)…</translation>
    </message>
    <message>
        <source>C&amp;rop to Selection</source>
        <translation>裁剪到选区(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Trim</source>
        <translation>修剪(&amp;T)</translation>
    </message>
    <message>
        <source>Cut Sheet into &amp;Frames…</source>
        <translation>将精灵表切分为帧(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;New Layer</source>
        <translation>新建图层(&amp;N)</translation>
    </message>
    <message>
        <source>Put into a &amp;Group</source>
        <translation>放入组(&amp;G)</translation>
    </message>
    <message>
        <source>D&amp;uplicate Layer</source>
        <translation>复制图层(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Delete Layer</source>
        <translation>删除图层(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Merge Down</source>
        <translation>向下合并(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Rename Layer</source>
        <translation>重命名图层(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Visible</source>
        <translation>可见(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Locked</source>
        <translation>锁定(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Collapsed</source>
        <translation>折叠(&amp;C)</translation>
    </message>
    <message>
        <source>Raise Layer</source>
        <translation>上移图层</translation>
    </message>
    <message>
        <source>Lower Layer</source>
        <translation>下移图层</translation>
    </message>
    <message>
        <source>Go to the Layer Above</source>
        <translation>转到上方图层</translation>
    </message>
    <message>
        <source>Go to the Layer Below</source>
        <translation>转到下方图层</translation>
    </message>
    <message>
        <source>&amp;New Frame</source>
        <translation>新建帧(&amp;N)</translation>
    </message>
    <message>
        <source>A copy of the current one.</source>
        <translation>当前帧的副本。</translation>
    </message>
    <message>
        <source>New &amp;Empty Frame</source>
        <translation>新建空白帧(&amp;E)</translation>
    </message>
    <message>
        <source>New &amp;Linked Frame</source>
        <translation>新建链接帧(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Delete Frame</source>
        <translation>删除帧(&amp;D)</translation>
    </message>
    <message>
        <source>Move Frame Earlier</source>
        <translation>前移帧</translation>
    </message>
    <message>
        <source>Move Frame Later</source>
        <translation>后移帧</translation>
    </message>
    <message>
        <source>Give All Frames This Duration</source>
        <translation>所有帧使用此时长</translation>
    </message>
    <message>
        <source>New &amp;Tag…</source>
        <translation>新建标签(&amp;T)…</translation>
    </message>
    <message>
        <source>Edit Tag…</source>
        <translation>编辑标签…</translation>
    </message>
    <message>
        <source>Delete Tag</source>
        <translation>删除标签</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>播放(&amp;P)</translation>
    </message>
    <message>
        <source>First Frame</source>
        <translation>第一帧</translation>
    </message>
    <message>
        <source>Previous Frame</source>
        <translation>上一帧</translation>
    </message>
    <message>
        <source>Next Frame</source>
        <translation>下一帧</translation>
    </message>
    <message>
        <source>Last Frame</source>
        <translation>最后一帧</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Fit to Window</source>
        <translation>适应窗口(&amp;F)</translation>
    </message>
    <message>
        <source>Pixel &amp;Grid</source>
        <translation>像素网格(&amp;G)</translation>
    </message>
    <message>
        <source>O&amp;nion Skin</source>
        <translation>洋葱皮(&amp;N)</translation>
    </message>
    <message>
        <source>Next Sprite</source>
        <translation>下一个精灵</translation>
    </message>
    <message>
        <source>Previous Sprite</source>
        <translation>上一个精灵</translation>
    </message>
    <message>
        <source>&amp;Compare Panel</source>
        <translation>比较面板(&amp;C)</translation>
    </message>
    <message>
        <source>Colour Panel</source>
        <translation>颜色面板</translation>
    </message>
    <message>
        <source>Layers and Frames</source>
        <translation>图层和帧</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史记录</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>重置布局(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Stamp the Shape onto the Canvas</source>
        <translation>将形状盖印到画布(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Copy the Table</source>
        <translation>复制表格(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Export the Solution…</source>
        <translation>导出解答(&amp;E)…</translation>
    </message>
    <message>
        <source>Enlarge for a &amp;Projector</source>
        <translation>放大以供投影(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Commands and Keys…</source>
        <translation>命令和快捷键(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;About Octant</source>
        <translation>关于 Octant(&amp;A)</translation>
    </message>
    <message>
        <source>Zoom to %1%</source>
        <translation>缩放到 %1%</translation>
    </message>
    <message>
        <source>The editor needs a display. “octant --help” lists the commands that do not.</source>
        <translation>编辑器需要图形显示。“octant --help”会列出无需显示的命令。</translation>
    </message>
    <message>
        <source>No recovery snapshot could be kept. %1</source>
        <translation>无法保存恢复快照。%1</translation>
    </message>
    <message numerus="yes">
        <source>Octant ended with %n unsaved sprite(s). Recover the work? Cancel keeps it for the next start.</source>
        <translation>
            <numerusform>Octant 结束时有 %n 个精灵未保存。要恢复吗？选择取消将保留到下次启动。</numerusform>
        </translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>丢弃</translation>
    </message>
    <message>
        <source>Some of the work could not be recovered.</source>
        <translation>部分内容无法恢复。</translation>
    </message>
    <message>
        <source>Canvas</source>
        <translation>画布</translation>
    </message>
    <message>
        <source>There is no picture on the clipboard.</source>
        <translation>剪贴板中没有图片。</translation>
    </message>
    <message>
        <source>Choose an entry of the palette first.</source>
        <translation>请先选择调色板中的一种颜色。</translation>
    </message>
    <message>
        <source>Move Palette Entry</source>
        <translation>移动调色板颜色</translation>
    </message>
    <message>
        <source>The sprite has no colours yet.</source>
        <translation>精灵中还没有颜色。</translation>
    </message>
    <message>
        <source>The export will also replace files such as:</source>
        <translation>导出还会替换以下文件：</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>正在导出…</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>已导出“%1”。</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Open Palette</source>
        <translation>打开调色板</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>正在打开…</translation>
    </message>
    <message>
        <source>Not everything in “%1” could be kept.</source>
        <translation>“%1”中的部分内容无法保留。</translation>
    </message>
    <message>
        <source>Save Palette</source>
        <translation>保存调色板</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>要保存对“%1”的更改吗？</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>循环</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>没有最近的文件</translation>
    </message>
    <message>
        <source>This is recovered work, and the file may be newer.</source>
        <translation>这是恢复的内容，而文件可能更新。</translation>
    </message>
    <message>
        <source>Another program has changed the file since it was opened or saved.</source>
        <translation>自打开或保存以来，其他程序已更改此文件。</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>正在保存…</translation>
    </message>
    <message>
        <source>Saving “%1” would lose something.</source>
        <translation>保存“%1”会丢失部分内容。</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation>仍然保存</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>A pixel-art editor that shows why each pixel was chosen.</source>
        <translation>一款能说明每个像素为何被选中的像素画编辑器。</translation>
    </message>
    <message>
        <source>Free software under the MIT licence, made with Qt %1.</source>
        <translation>采用 MIT 许可证的自由软件，使用 Qt %1 制作。</translation>
    </message>
    <message>
        <source>German, Spanish and Chinese are machine-translated.</source>
        <translation>德语、西班牙语和中文均为机器翻译。</translation>
    </message>
    <message>
        <source>Canvas Size</source>
        <translation>画布大小</translation>
    </message>
    <message>
        <source>Scale Sprite</source>
        <translation>缩放精灵</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>正在检查…</translation>
    </message>
    <message>
        <source>Open a Table</source>
        <translation>打开表格</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Parallel</source>
        <translation>并行</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>练习</translation>
    </message>
    <message>
        <source>Copied the table.</source>
        <translation>已复制表格。</translation>
    </message>
    <message>
        <source>Some or all of the shape lies outside the canvas.</source>
        <translation>形状部分或全部位于画布之外。</translation>
    </message>
    <message>
        <source>The canvas has even runs, unlike this textbook line.</source>
        <translation>画布上是等长线段，与这条教材直线不同。</translation>
    </message>
    <message>
        <source>The canvas has an even size, which no textbook method draws. This is the next smaller one.</source>
        <translation>画布上是偶数尺寸，教材方法画不出。这里显示的是小一号的图形。</translation>
    </message>
    <message>
        <source>The canvas differs a little from this textbook figure.</source>
        <translation>画布上的图形与此教材图形略有不同。</translation>
    </message>
    <message numerus="yes">
        <source>%n pixel(s) is/are traced. The paler ones are their mirror images.</source>
        <translation>
            <numerusform>共计算 %n 个像素，较浅的是它们的镜像。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (solid): %2
%3 (dotted): %4</source>
        <translation>%1（实线）：%2
%3（点线）：%4</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>正在测量…</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>圆</translation>
    </message>
    <message>
        <source>worker</source>
        <translation>线程</translation>
    </message>
    <message>
        <source>pixels</source>
        <translation>像素</translation>
    </message>
    <message>
        <source>start pixel</source>
        <translation>起始像素</translation>
    </message>
    <message>
        <source>first %1</source>
        <translation>初始 %1</translation>
    </message>
    <message>
        <source>Each worker finds its start by formula. Run on real threads, they gave exactly the serial Bresenham line.</source>
        <translation>每个线程用公式求出自己的起点。在真实线程上运行，结果与串行 Bresenham 直线完全一致。</translation>
    </message>
    <message>
        <source>The threads did not give the serial line.</source>
        <translation>各线程的结果与串行直线不一致。</translation>
    </message>
    <message>
        <source>differs</source>
        <translation>不同</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>图示</translation>
    </message>
    <message>
        <source>Octant %1</source>
        <translation>八分区 %1</translation>
    </message>
    <message numerus="yes">
        <source>Done, with %n wrong guess(es).</source>
        <translation>
            <numerusform>完成，猜错了 %n 次。</numerusform>
        </translation>
    </message>
    <message>
        <source>The table goes on. Export it as CSV for all of its rows.</source>
        <translation>表格未完。导出为 CSV 可得到所有行。</translation>
    </message>
    <message>
        <source>The figure as SVG</source>
        <translation>SVG 图示</translation>
    </message>
    <message>
        <source>The figure as PNG</source>
        <translation>PNG 图示</translation>
    </message>
    <message>
        <source>Export Solution</source>
        <translation>导出解答</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Search by name or key</source>
        <translation>按名称或按键搜索</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>按键</translation>
    </message>
    <message>
        <source>The sprite no longer has “%1”.</source>
        <translation>精灵中已没有“%1”。</translation>
    </message>
    <message>
        <source>All frames</source>
        <translation>所有帧</translation>
    </message>
    <message>
        <source>The current frame</source>
        <translation>当前帧</translation>
    </message>
    <message>
        <source>Tag “%1”</source>
        <translation>标签“%1”</translation>
    </message>
    <message>
        <source>All that are visible</source>
        <translation>所有可见图层</translation>
    </message>
    <message numerus="yes">
        <source>%1×%2 pixels, %n frame(s).</source>
        <translation>
            <numerusform>%1×%2 像素，%n 帧。</numerusform>
        </translation>
    </message>
    <message>
        <source>All known types</source>
        <translation>所有已知类型</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1（机器翻译）</translation>
    </message>
    <message>
        <source>%1 is needed by the canvas or the menus.</source>
        <translation>画布或菜单需要使用 %1。</translation>
    </message>
    <message>
        <source>%1 belongs to “%2”. Assign takes it from there.</source>
        <translation>%1 已用于“%2”。点击“指定”会将其改派。</translation>
    </message>
    <message>
        <source>Choose a command, click in Keys and press the new keys.</source>
        <translation>选择一个命令，点击“按键”框，然后按下新按键。</translation>
    </message>
    <message>
        <source>New Sprite</source>
        <translation>新建精灵</translation>
    </message>
    <message>
        <source>Size of Each Frame</source>
        <translation>每帧的大小</translation>
    </message>
    <message>
        <source>Beginning</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Play the preview</source>
        <translation>播放预览</translation>
    </message>
    <message>
        <source>Open sprites</source>
        <translation>已打开的精灵</translation>
    </message>
    <message>
        <source>Points of the last shape</source>
        <translation>上一个形状的坐标</translation>
    </message>
    <message>
        <source>Type to adjust the last shape, or drag its handles. Arrow keys move it, and with Shift one point.</source>
        <translation>输入坐标或拖动手柄可调整上一个形状。方向键移动它，按住 Shift 只移动一个点。</translation>
    </message>
    <message>
        <source>Type %1 points, each as two whole numbers within ±32,767.</source>
        <translation>请输入 %1 个点，每个点为两个 ±32,767 以内的整数。</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>画笔</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>圆形</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>方形</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>墨水</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>混合</translation>
    </message>
    <message>
        <source>Lock alpha</source>
        <translation>锁定透明度</translation>
    </message>
    <message>
        <source>Dither pattern</source>
        <translation>抖动图案</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>实心</translation>
    </message>
    <message>
        <source>Dither ¾</source>
        <translation>抖动 ¾</translation>
    </message>
    <message>
        <source>Dither ½</source>
        <translation>抖动 ½</translation>
    </message>
    <message>
        <source>Dither ¼</source>
        <translation>抖动 ¼</translation>
    </message>
    <message>
        <source>Dither ⅛</source>
        <translation>抖动 ⅛</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>横纹</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>竖纹</translation>
    </message>
    <message>
        <source>Pixel-perfect</source>
        <translation>完美像素</translation>
    </message>
    <message>
        <source>Leave out the doubled corners of a stroke.</source>
        <translation>去掉笔画中多余的拐角像素。</translation>
    </message>
    <message>
        <source>Pen pressure</source>
        <translation>笔压</translation>
    </message>
    <message>
        <source>A lighter touch gives a smaller brush.</source>
        <translation>下笔越轻，画笔越小。</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Even size</source>
        <translation>偶数尺寸</translation>
    </message>
    <message>
        <source>With Ctrl, put the centre between pixels.</source>
        <translation>按 Ctrl 时将中心放在像素之间。</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>圆角</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>间隔</translation>
    </message>
    <message>
        <source>No dashes</source>
        <translation>实线</translation>
    </message>
    <message>
        <source>Dash</source>
        <translation>线段</translation>
    </message>
    <message>
        <source>Selection mode</source>
        <translation>选择模式</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Intersect</source>
        <translation>交集</translation>
    </message>
    <message>
        <source>Contiguous</source>
        <translation>连续</translation>
    </message>
    <message>
        <source>Only the pixels that can be reached from the click.</source>
        <translation>仅限与点击处相连的像素。</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>容差</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>测量值</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1, frame %2</source>
        <translation>%1，第 %2 帧</translation>
    </message>
    <message>
        <source>Visible</source>
        <translation>可见</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>隐藏</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>已锁定</translation>
    </message>
    <message>
        <source>Unlocked</source>
        <translation>未锁定</translation>
    </message>
    <message>
        <source>Rename Layer</source>
        <translation>重命名图层</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Show or Hide Layer</source>
        <translation>显示或隐藏图层</translation>
    </message>
    <message>
        <source>Lock or Unlock Layer</source>
        <translation>锁定或解锁图层</translation>
    </message>
    <message>
        <source>Open or Close Group</source>
        <translation>展开或折叠组</translation>
    </message>
    <message>
        <source>&amp;Reverse Frames</source>
        <translation>反转帧(&amp;R)</translation>
    </message>
    <message>
        <source>Extend the Range Back</source>
        <translation>向前扩展范围</translation>
    </message>
    <message>
        <source>Extend the Range Forward</source>
        <translation>向后扩展范围</translation>
    </message>
    <message>
        <source>Copy Cels</source>
        <translation>复制单元格</translation>
    </message>
    <message>
        <source>Move Cels</source>
        <translation>移动单元格</translation>
    </message>
    <message>
        <source>Move Frames</source>
        <translation>移动帧</translation>
    </message>
    <message>
        <source>Row %1 (line %2 of the text)</source>
        <translation>第 %1 条记录（文本第 %2 行）</translation>
    </message>
    <message>
        <source>So its pixel is %1, not %2.</source>
        <translation>因此它的像素是 %1，而不是 %2。</translation>
    </message>
    <message>
        <source>The other increment was added.</source>
        <translation>加成了另一个增量。</translation>
    </message>
    <message>
        <source>A tie that float rounds the other way</source>
        <translation>被 float 舍入到另一侧的平局</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>%1 was stepped the wrong way.</source>
        <translation>%1 的步进方向反了。</translation>
    </message>
    <message>
        <source>Arrow keys move the cursor, Enter clicks, and Space begins or ends a drag. The same command switches this off.</source>
        <translation>方向键移动光标，回车点击，空格开始或结束拖动。再次执行此命令可关闭。</translation>
    </message>
    <message>
        <source>The export will also replace:</source>
        <translation>导出还会替换：</translation>
    </message>
    <message>
        <source>midpoint of the candidates</source>
        <translation>候选像素的中点</translation>
    </message>
    <message>
        <source>No command matches</source>
        <translation>没有匹配的命令</translation>
    </message>
    <message>
        <source>The panel is in a window of its own.</source>
        <translation>面板位于单独的窗口中。</translation>
    </message>
    <message>
        <source>Only the tiles of a tilemap layer. For its map, end OUT in .tmj.</source>
        <translation>仅图块地图图层的图块。要导出其地图，请让 OUT 以 .tmj 结尾。</translation>
    </message>
    <message>
        <source>The shape must be %1 or %2, not “%3”.</source>
        <translation>形状必须是 %1 或 %2，而不是“%3”。</translation>
    </message>
    <message>
        <source>--tileset writes one picture, and takes only --layer, --scale and --background.</source>
        <translation>--tileset 只写入一张图片，且仅接受 --layer、--scale 和 --background。</translation>
    </message>
    <message>
        <source>That is past the limit of 65,536 tiles in a tileset.</source>
        <translation>超过了图块集 65,536 个图块的上限。</translation>
    </message>
    <message>
        <source>That is past the limit of 1,000 tilesets.</source>
        <translation>超过了 1,000 个图块集的上限。</translation>
    </message>
    <message>
        <source>That is past the limit of 10,000 slices.</source>
        <translation>超过了 10,000 个切片的上限。</translation>
    </message>
    <message>
        <source>Pixels outside the canvas would end up past the limit of 131,072 from its corner.</source>
        <translation>画布外的像素与画布角的距离将超过 131,072 的上限。</translation>
    </message>
    <message>
        <source>“%1” is a reference layer. It can be moved, but not drawn on.</source>
        <translation>“%1”是参考图层，可以移动，但不能在上面绘制。</translation>
    </message>
    <message>
        <source>“%1” is a shape layer. Rasterise it to change its pixels.</source>
        <translation>“%1”是形状图层。请先栅格化再修改其像素。</translation>
    </message>
    <message>
        <source>The tiles of “%1” are in another file, so it cannot be drawn on.</source>
        <translation>“%1”的图块位于其他文件中，因此不能在上面绘制。</translation>
    </message>
    <message>
        <source>The position of “%1” is locked, so its cels cannot be moved.</source>
        <translation>“%1”的位置已锁定，因此无法移动其单元格。</translation>
    </message>
    <message>
        <source>“%1” is locked. Unlock it to change its cels.</source>
        <translation>“%1”已锁定。请先解锁再修改其单元格。</translation>
    </message>
    <message>
        <source>“%1” is an empty group, so it has no cels.</source>
        <translation>“%1”是空组，因此没有单元格。</translation>
    </message>
    <message>
        <source>There are too few layers there for these cels.</source>
        <translation>那里的图层太少，放不下这些单元格。</translation>
    </message>
    <message>
        <source>Only layers that are next to each other can be merged.</source>
        <translation>只能合并相邻的图层。</translation>
    </message>
    <message>
        <source>The background stays at the bottom. Layer ▸ Properties makes it an ordinary layer.</source>
        <translation>背景始终位于最底层。可在“图层 ▸ 属性”中将其变为普通图层。</translation>
    </message>
    <message>
        <source>“%1” is not a layer of pixels, so nothing can be merged into it.</source>
        <translation>“%1”不是像素图层，因此无法合并到其中。</translation>
    </message>
    <message>
        <source>“%1” is locked. Unlock or hide it to flatten the others.</source>
        <translation>“%1”已锁定。请先解锁或隐藏它，再拼合其他图层。</translation>
    </message>
    <message>
        <source>No layer is visible, so there is nothing to flatten.</source>
        <translation>没有可见图层，无法拼合。</translation>
    </message>
    <message>
        <source>Flattened</source>
        <translation>已拼合</translation>
    </message>
    <message>
        <source>Nothing was moved, because the layers’ positions are locked.</source>
        <translation>图层的位置已锁定，因此未移动任何内容。</translation>
    </message>
    <message>
        <source>Nothing was changed, because the tiles are in another file.</source>
        <translation>图块位于其他文件中，因此未作任何更改。</translation>
    </message>
    <message>
        <source>An indexed sprite can use only the first 256 entries of its palette.</source>
        <translation>索引精灵只能使用调色板的前 256 种颜色。</translation>
    </message>
    <message>
        <source>An indexed sprite needs at least one entry.</source>
        <translation>索引精灵至少需要一种调色板颜色。</translation>
    </message>
    <message>
        <source>Choose three or more entries first: Shift-click in the palette.</source>
        <translation>请先选择至少三种颜色：按住 Shift 在调色板中点击。</translation>
    </message>
    <message>
        <source>Only an indexed sprite has a transparent entry.</source>
        <translation>只有索引精灵才有透明色。</translation>
    </message>
    <message>
        <source>Only the bottom layer can be the background.</source>
        <translation>只有最底层的图层才能作为背景。</translation>
    </message>
    <message>
        <source>Nothing was changed, because the layers are locked.</source>
        <translation>图层已锁定，因此未作任何更改。</translation>
    </message>
    <message>
        <source>“%1” is a shape layer. Rasterise it, or lock it to leave it out.</source>
        <translation>“%1”是形状图层。请将其栅格化，或锁定以跳过它。</translation>
    </message>
    <message>
        <source>This frame has no reference picture.</source>
        <translation>此帧没有参考图片。</translation>
    </message>
    <message>
        <source>The reference layer is locked.</source>
        <translation>参考图层已锁定。</translation>
    </message>
    <message>
        <source>Tiles that are not square can only be rotated with the whole sprite.</source>
        <translation>非正方形的图块只能随整个精灵一起旋转。</translation>
    </message>
    <message>
        <source>Select the pixels to transform first.</source>
        <translation>请先选择要变换的像素。</translation>
    </message>
    <message>
        <source>The width and the height cannot be zero.</source>
        <translation>宽度和高度不能为零。</translation>
    </message>
    <message>
        <source>That would leave none of the selected pixels.</source>
        <translation>这样所选像素将一个不剩。</translation>
    </message>
    <message>
        <source>Nothing is selected.</source>
        <translation>未选择任何内容。</translation>
    </message>
    <message>
        <source>This cel is empty.</source>
        <translation>此单元格是空的。</translation>
    </message>
    <message>
        <source>There is no earlier selection.</source>
        <translation>没有之前的选区。</translation>
    </message>
    <message>
        <source>Choose a slice with the Slice tool first.</source>
        <translation>请先用切片工具选择一个切片。</translation>
    </message>
    <message>
        <source>Slice %1</source>
        <translation>切片 %1</translation>
    </message>
    <message>
        <source>“%1” has no key in this frame.</source>
        <translation>“%1”在此帧没有关键帧。</translation>
    </message>
    <message>
        <source>A slice needs at least one key.</source>
        <translation>切片至少需要一个关键帧。</translation>
    </message>
    <message>
        <source>Choose a tile in the Tileset panel first, or draw on an empty cell to make one.</source>
        <translation>请先在图块集面板中选择图块，或在空格子上绘制以新建图块。</translation>
    </message>
    <message>
        <source>Tilemap %1</source>
        <translation>图块地图 %1</translation>
    </message>
    <message>
        <source>“%1” is a shape layer, so it cannot take pixels.</source>
        <translation>“%1”是形状图层，因此不能放入像素。</translation>
    </message>
    <message>
        <source>“%1” is not a tilemap layer. The Tilemap menu can make one.</source>
        <translation>“%1”不是图块地图图层。可通过“图块地图”菜单创建。</translation>
    </message>
    <message>
        <source>Swatch %1 is in a colour space that Octant cannot convert (%2).</source>
        <translation>色板 %1 使用了 Octant 无法转换的色彩空间（%2）。</translation>
    </message>
    <message>
        <source>Its CMYK or Lab colours were approximated in RGB.</source>
        <translation>其 CMYK 或 Lab 颜色已近似转为 RGB。</translation>
    </message>
    <message>
        <source>The names of its swatches were left out.</source>
        <translation>已略去其色板名称。</translation>
    </message>
    <message>
        <source>The precise bounds of its cels were left out.</source>
        <translation>已略去其单元格的精确边界。</translation>
    </message>
    <message>
        <source>Cells that named no tile were emptied.</source>
        <translation>未指向任何图块的格子已被清空。</translation>
    </message>
    <message>
        <source>A very large reference picture was kept only as it shows.</source>
        <translation>一张很大的参考图片仅按显示效果保留。</translation>
    </message>
    <message>
        <source>Tags that reached past its frames were shortened.</source>
        <translation>超出帧范围的标签已被缩短。</translation>
    </message>
    <message>
        <source>Only the first 65,535 tags were kept.</source>
        <translation>仅保留了前 65,535 个标签。</translation>
    </message>
    <message>
        <source>a slice is very far from the canvas</source>
        <translation>某个切片离画布很远</translation>
    </message>
    <message>
        <source>User data that belonged to nothing was left out.</source>
        <translation>已略去没有归属的用户数据。</translation>
    </message>
    <message>
        <source>Its indexed pixels became RGBA, so that each frame keeps its colours.</source>
        <translation>其索引像素已转为 RGBA，以保留每一帧的颜色。</translation>
    </message>
    <message>
        <source>Its tilesets were numbered anew.</source>
        <translation>其图块集已重新编号。</translation>
    </message>
    <message>
        <source>a tilemap has no tileset</source>
        <translation>某个图块地图没有图块集</translation>
    </message>
    <message>
        <source>Tiles that belong to another file were numbered anew.</source>
        <translation>属于其他文件的图块已重新编号。</translation>
    </message>
    <message>
        <source>Some letters of its names or notes were not UTF-8, and were replaced.</source>
        <translation>其名称或备注中的部分字符不是 UTF-8，已被替换。</translation>
    </message>
    <message>
        <source>Some settings of a newer Aseprite were left out.</source>
        <translation>已略去较新版 Aseprite 的部分设置。</translation>
    </message>
    <message>
        <source>Names and notes were cut to 65,535 bytes.</source>
        <translation>名称和备注已截短为 65,535 字节。</translation>
    </message>
    <message>
        <source>A background layer that is not at the bottom became an ordinary layer.</source>
        <translation>不在最底层的背景图层已转为普通图层。</translation>
    </message>
    <message>
        <source>The background layer is blended, so it became an ordinary layer.</source>
        <translation>背景图层使用了混合，因此已转为普通图层。</translation>
    </message>
    <message>
        <source>Holes in the background took the colour of the transparent index.</source>
        <translation>背景中的空洞已填为透明索引的颜色。</translation>
    </message>
    <message>
        <source>The background layer has holes, so it became an ordinary layer.</source>
        <translation>背景图层有空洞，因此已转为普通图层。</translation>
    </message>
    <message>
        <source>Pixels of the transparent index became holes.</source>
        <translation>使用透明索引的像素已变为空洞。</translation>
    </message>
    <message>
        <source>No index was free to stand for holes, so the pixels became RGBA.</source>
        <translation>没有空闲索引可表示空洞，因此像素已转为 RGBA。</translation>
    </message>
    <message>
        <source>The pixel ratio was rounded to %1:%2.</source>
        <translation>像素宽高比已取整为 %1:%2。</translation>
    </message>
    <message>
        <source>The grid was too large or too far away, and was left out.</source>
        <translation>网格过大或过远，已略去。</translation>
    </message>
    <message>
        <source>colour profile</source>
        <translation>颜色配置文件</translation>
    </message>
    <message>
        <source>suggested palette</source>
        <translation>建议调色板</translation>
    </message>
    <message>
        <source>its pixels begin inside its header</source>
        <translation>像素数据起始于文件头内部</translation>
    </message>
    <message>
        <source>A BMP’s palette has no transparency, so transparent entries show their colour.</source>
        <translation>BMP 的调色板不支持透明，因此透明色会显示其本来的颜色。</translation>
    </message>
    <message>
        <source>Its user data, slices, profile and other notes are past the limit of 64 MiB.</source>
        <translation>其用户数据、切片、配置文件及其他备注超过了 64 MiB 的上限。</translation>
    </message>
    <message>
        <source>It has more than %L1 pieces of metadata.</source>
        <translation>它的元数据超过 %L1 项。</translation>
    </message>
    <message>
        <source>Some of its metadata was left out: %1.</source>
        <translation>已略去其部分元数据：%1。</translation>
    </message>
    <message>
        <source>Its indexed colours became RGBA.</source>
        <translation>其索引颜色已转为 RGBA。</translation>
    </message>
    <message>
        <source>%1 fills the palette up to %2 entries.</source>
        <translation>%1 会将调色板补足到 %2 种颜色。</translation>
    </message>
    <message>
        <source>%1 counts at most %L2 plays.</source>
        <translation>%1 最多记录 %L2 次播放。</translation>
    </message>
    <message>
        <source>text to be drawn over the picture</source>
        <translation>要绘制在图片上的文字</translation>
    </message>
    <message>
        <source>It has no end marker, so it may once have had more frames.</source>
        <translation>它没有结束标记，原本可能有更多帧。</translation>
    </message>
    <message>
        <source>GIF has one transparent entry: pixels under half opacity were given it, and the other entries became opaque.</source>
        <translation>GIF 只有一个透明色：不透明度低于一半的像素使用该色，其余颜色变为不透明。</translation>
    </message>
    <message>
        <source>GIF has the pixel ratio in 64ths, from 1:4 to about 4:1, so it was rounded.</source>
        <translation>GIF 以 1/64 为单位记录像素宽高比，范围从 1:4 到约 4:1，因此已取整。</translation>
    </message>
    <message>
        <source>its picture is of an unknown kind</source>
        <translation>图片类型未知</translation>
    </message>
    <message>
        <source>comment</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>JPEG is not exact: colours change slightly each time it is saved.</source>
        <translation>JPEG 是有损格式：每次保存颜色都会略有变化。</translation>
    </message>
    <message>
        <source>Its “%1” elements were left out.</source>
        <translation>已略去其“%1”元素。</translation>
    </message>
    <message>
        <source>Settings that only another program has were left out.</source>
        <translation>已略去其他程序专有的设置。</translation>
    </message>
    <message>
        <source>The blend mode “%1” became Normal.</source>
        <translation>混合模式“%1”已改为“正常”。</translation>
    </message>
    <message>
        <source>Its layer “%1” is not a PNG.</source>
        <translation>其图层“%1”不是 PNG。</translation>
    </message>
    <message>
        <source>Control characters in the names of layers were left out.</source>
        <translation>已略去图层名称中的控制字符。</translation>
    </message>
    <message>
        <source>A very large layer was cropped to the canvas.</source>
        <translation>一个很大的图层已裁剪到画布大小。</translation>
    </message>
    <message>
        <source>Its durations were rounded to milliseconds.</source>
        <translation>其时长已取整到毫秒。</translation>
    </message>
    <message>
        <source>It has a part that Octant does not know (%1).</source>
        <translation>它含有 Octant 无法识别的部分（%1）。</translation>
    </message>
    <message>
        <source>PNG chunks that may no longer be true of the picture are left out: %1.</source>
        <translation>可能已与图片不符的 PNG 数据块将被略去：%1。</translation>
    </message>
    <message>
        <source>APNG counts over 65 seconds in hundredths, so durations were rounded.</source>
        <translation>APNG 对超过 65 秒的时长以百分之一秒计，因此时长已取整。</translation>
    </message>
    <message>
        <source>The frames do not fit one palette, so they are written as RGBA.</source>
        <translation>各帧无法共用一个调色板，因此将写为 RGBA。</translation>
    </message>
    <message>
        <source>developer area</source>
        <translation>开发者区域</translation>
    </message>
    <message>
        <source>extension area</source>
        <translation>扩展区域</translation>
    </message>
    <message>
        <source>its colour map has an unknown depth</source>
        <translation>颜色表的位深未知</translation>
    </message>
    <message>
        <source>tag %1</source>
        <translation>标签 %1</translation>
    </message>
    <message>
        <source>A TIFF’s palette has no transparency, so the picture is written as RGBA.</source>
        <translation>TIFF 的调色板不支持透明，因此图片将写为 RGBA。</translation>
    </message>
    <message>
        <source>A grey TIFF has no transparency, so the picture is written as RGBA.</source>
        <translation>灰度 TIFF 不支持透明，因此图片将写为 RGBA。</translation>
    </message>
    <message>
        <source>%1 could not encode it.</source>
        <translation>%1 无法对其编码。</translation>
    </message>
    <message>
        <source>gamma</source>
        <translation>伽马</translation>
    </message>
    <message>
        <source>The export is not the whole sprite as it is.</source>
        <translation>导出的内容并非原样的完整精灵。</translation>
    </message>
    <message>
        <source>The palette is full, and lacks the background colour.</source>
        <translation>调色板已满，且缺少背景色。</translation>
    </message>
    <message>
        <source>The indices are not kept where blending or transparency needs a colour that the palette lacks.</source>
        <translation>若混合或透明需要调色板中没有的颜色，则不会保留索引。</translation>
    </message>
    <message>
        <source>It is read-only.</source>
        <translation>它是只读的。</translation>
    </message>
    <message>
        <source>It is the input, and overwriting it would lose something. Choose another name.</source>
        <translation>它是输入文件，覆盖后会丢失部分内容。请另选名称。</translation>
    </message>
    <message>
        <source>It is a link to another of the files to write.</source>
        <translation>它是指向另一个待写入文件的链接。</translation>
    </message>
    <message>
        <source>the layer’s name and settings</source>
        <translation>图层的名称和设置</translation>
    </message>
    <message>
        <source>the frame’s duration</source>
        <translation>帧时长</translation>
    </message>
    <message>
        <source>tags</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>slices</source>
        <translation>切片</translation>
    </message>
    <message>
        <source>tilemaps and tilesets</source>
        <translation>图块地图和图块集</translation>
    </message>
    <message>
        <source>reference layers</source>
        <translation>参考图层</translation>
    </message>
    <message>
        <source>pixels outside the canvas</source>
        <translation>画布外的像素</translation>
    </message>
    <message>
        <source>user data</source>
        <translation>用户数据</translation>
    </message>
    <message>
        <source>the grey colour mode</source>
        <translation>灰度颜色模式</translation>
    </message>
    <message>
        <source>palette entries past the first 256</source>
        <translation>前 256 种之后的调色板颜色</translation>
    </message>
    <message>
        <source>the palette</source>
        <translation>调色板</translation>
    </message>
    <message>
        <source>the names of palette entries</source>
        <translation>调色板颜色的名称</translation>
    </message>
    <message>
        <source>the cels’ links, opacity and z-index</source>
        <translation>单元格的链接、不透明度和 Z 索引</translation>
    </message>
    <message>
        <source>layer flags</source>
        <translation>图层标志</translation>
    </message>
    <message>
        <source>the grid</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>the pixel ratio</source>
        <translation>像素宽高比</translation>
    </message>
    <message>
        <source>the colour profile</source>
        <translation>颜色配置文件</translation>
    </message>
    <message>
        <source>links to other files</source>
        <translation>指向其他文件的链接</translation>
    </message>
    <message>
        <source>the number of plays</source>
        <translation>播放次数</translation>
    </message>
    <message>
        <source>metadata (%1)</source>
        <translation>元数据（%1）</translation>
    </message>
    <message>
        <source>%1 does not keep: %2.</source>
        <translation>%1 不会保留：%2。</translation>
    </message>
    <message>
        <source>%1 has no indexed colour, so the indices and the palette are not kept.</source>
        <translation>%1 不支持索引颜色，因此不会保留索引和调色板。</translation>
    </message>
    <message>
        <source>No value is over 63, so it was read as a 6-bit VGA palette.</source>
        <translation>没有大于 63 的值，因此已按 6 位 VGA 调色板读取。</translation>
    </message>
    <message>
        <source>A Tiled map has no blend modes or z-indices, so “%1” may look different.</source>
        <translation>Tiled 地图不支持混合模式和 Z 索引，因此“%1”的外观可能不同。</translation>
    </message>
    <message>
        <source>“%1” is not a tilemap layer, so it is left out.</source>
        <translation>“%1”不是图块地图图层，因此将被略去。</translation>
    </message>
    <message>
        <source>A Tiled map has one size of tile, but these layers have several. Export one layer at a time.</source>
        <translation>Tiled 地图只有一种图块大小，而这些图层有多种。请逐个导出图层。</translation>
    </message>
    <message>
        <source>There is no tilemap layer to export.</source>
        <translation>没有可导出的图块地图图层。</translation>
    </message>
    <message>
        <source>The tileset “%1” has no tiles in this file.</source>
        <translation>图块集“%1”在此文件中没有图块。</translation>
    </message>
    <message>
        <source>A Tiled map takes only a frame, a layer and a scale.</source>
        <translation>Tiled 地图仅接受帧、图层和缩放选项。</translation>
    </message>
    <message>
        <source>A Tiled map has no frames, so only the first is kept.</source>
        <translation>Tiled 地图不支持多帧，因此仅保留第一帧。</translation>
    </message>
    <message>
        <source>Select the pixels for the brush first.</source>
        <translation>请先选择用作画笔的像素。</translation>
    </message>
    <message>
        <source>A brush can be at most %1×%1 pixels.</source>
        <translation>画笔最大为 %1×%1 像素。</translation>
    </message>
    <message>
        <source>The selection holds nothing on this layer.</source>
        <translation>选区在此图层上没有内容。</translation>
    </message>
    <message>
        <source>length %1, %2°</source>
        <translation>长度 %1，%2°</translation>
    </message>
    <message>
        <source>type the text, then press Enter</source>
        <translation>输入文字，然后按回车</translation>
    </message>
    <message>
        <source>Cell %1, %2</source>
        <translation>格子 %1, %2</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>变换</translation>
    </message>
    <message>
        <source>Cancel Transformation</source>
        <translation>取消变换</translation>
    </message>
    <message>
        <source>Spray</source>
        <translation>喷枪</translation>
    </message>
    <message>
        <source>Scatters single pixels as you move.</source>
        <translation>移动时喷洒零散的像素。</translation>
    </message>
    <message>
        <source>Contour</source>
        <translation>轮廓</translation>
    </message>
    <message>
        <source>Draw round an area to fill it.</source>
        <translation>圈出一个区域即可填充。</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>渐变</translation>
    </message>
    <message>
        <source>Drag from the primary colour to the secondary. Shift snaps the angle.</source>
        <translation>从主色拖到副色。Shift 吸附角度。</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>Click, type, and press Enter. Until then a drag moves the text.</source>
        <translation>点击、输入，然后按回车。在此之前可拖动文字。</translation>
    </message>
    <message>
        <source>Elliptical Marquee</source>
        <translation>椭圆选框</translation>
    </message>
    <message>
        <source>Polygon Lasso</source>
        <translation>多边形套索</translation>
    </message>
    <message>
        <source>Ctrl picks a layer, or copies a selection. Shift keeps to one axis.</source>
        <translation>Ctrl 选取图层或复制选区。Shift 限定单轴。</translation>
    </message>
    <message>
        <source>Tile</source>
        <translation>图块</translation>
    </message>
    <message>
        <source>On a tilemap layer. Alt picks, Ctrl fills, and the right button erases.</source>
        <translation>用于图块地图图层。Alt 吸取，Ctrl 填充，右键擦除。</translation>
    </message>
    <message>
        <source>Slice</source>
        <translation>切片</translation>
    </message>
    <message>
        <source>Drag to make a slice, or to move one. Shift makes one inside another.</source>
        <translation>拖动可创建或移动切片。按 Shift 可在切片内再建切片。</translation>
    </message>
    <message>
        <source>Ad&amp;just</source>
        <translation>调整(&amp;J)</translation>
    </message>
    <message>
        <source>Tilema&amp;p</source>
        <translation>图块地图(&amp;P)</translation>
    </message>
    <message>
        <source>Copy Merged</source>
        <translation>合并复制</translation>
    </message>
    <message>
        <source>Type a Transformation</source>
        <translation>输入变换参数</translation>
    </message>
    <message>
        <source>Shift Left</source>
        <translation>向左平移</translation>
    </message>
    <message>
        <source>Shift Right</source>
        <translation>向右平移</translation>
    </message>
    <message>
        <source>Shift Up</source>
        <translation>向上平移</translation>
    </message>
    <message>
        <source>Shift Down</source>
        <translation>向下平移</translation>
    </message>
    <message>
        <source>&amp;Reselect</source>
        <translation>重新选择(&amp;R)</translation>
    </message>
    <message>
        <source>Cel’s &amp;Content</source>
        <translation>单元格内容(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Grow…</source>
        <translation>扩展(&amp;G)…</translation>
    </message>
    <message>
        <source>S&amp;hrink…</source>
        <translation>收缩(&amp;H)…</translation>
    </message>
    <message>
        <source>&amp;Border…</source>
        <translation>边界(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Fill Selection</source>
        <translation>填充选区(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Stroke Selection</source>
        <translation>描边选区(&amp;S)</translation>
    </message>
    <message>
        <source>Brush from Selection</source>
        <translation>从选区创建画笔</translation>
    </message>
    <message>
        <source>Plain Brush</source>
        <translation>普通画笔</translation>
    </message>
    <message>
        <source>Radial Symmetry</source>
        <translation>径向对称</translation>
    </message>
    <message>
        <source>&amp;Edit Palette Entry</source>
        <translation>编辑调色板颜色(&amp;E)</translation>
    </message>
    <message>
        <source>Make Entry the &amp;Transparent One</source>
        <translation>将此颜色设为透明色(&amp;T)</translation>
    </message>
    <message>
        <source>Ramp between the Chosen Entries</source>
        <translation>在所选颜色间生成色阶</translation>
    </message>
    <message>
        <source>Shift-click in the palette chooses several.</source>
        <translation>按住 Shift 在调色板中点击可多选。</translation>
    </message>
    <message>
        <source>Ramp between Them by Hue</source>
        <translation>按色相生成色阶</translation>
    </message>
    <message>
        <source>&amp;Outline…</source>
        <translation>描边(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Replace Colours…</source>
        <translation>替换颜色(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Hue and Saturation…</source>
        <translation>色相和饱和度(&amp;H)…</translation>
    </message>
    <message>
        <source>&amp;Brightness and Contrast…</source>
        <translation>亮度和对比度(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Invert Colours…</source>
        <translation>反相(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Properties…</source>
        <translation>属性(&amp;P)…</translation>
    </message>
    <message>
        <source>Colour &amp;Mode…</source>
        <translation>颜色模式(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Discard Pixels outside the Canvas</source>
        <translation>丢弃画布外的像素(&amp;D)</translation>
    </message>
    <message>
        <source>Slice Properties…</source>
        <translation>切片属性…</translation>
    </message>
    <message>
        <source>Next Slice</source>
        <translation>下一个切片</translation>
    </message>
    <message>
        <source>Hide Slice from Here</source>
        <translation>从此帧起隐藏切片</translation>
    </message>
    <message>
        <source>Delete Slice Key</source>
        <translation>删除切片关键帧</translation>
    </message>
    <message>
        <source>Delete Slice</source>
        <translation>删除切片</translation>
    </message>
    <message>
        <source>&amp;Flatten Visible Layers</source>
        <translation>拼合可见图层(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Solo</source>
        <translation>单独显示(&amp;S)</translation>
    </message>
    <message>
        <source>Shows this layer alone, or the others again. Alt and a click on its eye does the same.</source>
        <translation>只显示此图层，或恢复显示其他图层。按住 Alt 点击其眼睛图标效果相同。</translation>
    </message>
    <message>
        <source>Extend the Range Up</source>
        <translation>向上扩展范围</translation>
    </message>
    <message>
        <source>Extend the Range Down</source>
        <translation>向下扩展范围</translation>
    </message>
    <message>
        <source>New Frame in the Next Tag</source>
        <translation>在下一个标签中新建帧</translation>
    </message>
    <message>
        <source>New Frame After the Tag</source>
        <translation>在标签之后新建帧</translation>
    </message>
    <message>
        <source>Cut Cels</source>
        <translation>剪切单元格</translation>
    </message>
    <message>
        <source>Paste Cels</source>
        <translation>粘贴单元格</translation>
    </message>
    <message>
        <source>Clear Cels</source>
        <translation>清空单元格</translation>
    </message>
    <message>
        <source>Link Cels</source>
        <translation>链接单元格</translation>
    </message>
    <message>
        <source>&amp;Unlink Cels</source>
        <translation>取消单元格链接(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Cel Properties…</source>
        <translation>单元格属性(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;New Tilemap Layer…</source>
        <translation>新建图块地图图层(&amp;N)…</translation>
    </message>
    <message>
        <source>Convert Layer to &amp;Tilemap…</source>
        <translation>将图层转为图块地图(&amp;T)…</translation>
    </message>
    <message>
        <source>Convert Layer to &amp;Pixels</source>
        <translation>将图层转为像素(&amp;P)</translation>
    </message>
    <message>
        <source>New Tile</source>
        <translation>新建图块</translation>
    </message>
    <message>
        <source>D&amp;uplicate Tile</source>
        <translation>复制图块(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Delete Tile</source>
        <translation>删除图块(&amp;D)</translation>
    </message>
    <message>
        <source>Flip Tile &amp;Horizontally</source>
        <translation>水平翻转图块(&amp;H)</translation>
    </message>
    <message>
        <source>Flip Tile &amp;Vertically</source>
        <translation>垂直翻转图块(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Rotate Tile</source>
        <translation>旋转图块(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Export Tileset…</source>
        <translation>导出图块集(&amp;E)…</translation>
    </message>
    <message>
        <source>Export Tiled &amp;Map…</source>
        <translation>导出 Tiled 地图(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Tile Grid</source>
        <translation>图块网格(&amp;T)</translation>
    </message>
    <message>
        <source>Isometric Grid</source>
        <translation>等距网格</translation>
    </message>
    <message>
        <source>&amp;Snap to Grid</source>
        <translation>吸附到网格(&amp;S)</translation>
    </message>
    <message>
        <source>Set the Grid…</source>
        <translation>设置网格…</translation>
    </message>
    <message>
        <source>With a selection, it begins from that.</source>
        <translation>若有选区，则以选区为初始值。</translation>
    </message>
    <message>
        <source>Onion Skin Settings…</source>
        <translation>洋葱皮设置…</translation>
    </message>
    <message>
        <source>&amp;Add Reference Picture…</source>
        <translation>添加参考图片(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Place Reference Picture…</source>
        <translation>放置参考图片(&amp;P)…</translation>
    </message>
    <message>
        <source>Tileset</source>
        <translation>图块集</translation>
    </message>
    <message>
        <source>&amp;Draw</source>
        <translation>绘图(&amp;D)</translation>
    </message>
    <message>
        <source>The layout with the most room for the canvas.</source>
        <translation>画布空间最大的布局。</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>学习(&amp;L)</translation>
    </message>
    <message>
        <source>The layout with the whole comparison.</source>
        <translation>显示完整比较的布局。</translation>
    </message>
    <message>
        <source>The sprite is as it was.</source>
        <translation>精灵保持原样。</translation>
    </message>
    <message>
        <source>There are no cels on the clipboard.</source>
        <translation>剪贴板中没有单元格。</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>%1 Spokes</source>
        <translation>%1 等分</translation>
    </message>
    <message>
        <source>The export would replace “%1”, the sprite’s own file.</source>
        <translation>导出会替换精灵自身的文件“%1”。</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Change the palette instead, for all cels</source>
        <translation>改为修改调色板，作用于所有单元格</translation>
    </message>
    <message>
        <source>Lightness</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>不透明度</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>对比度</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>红</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝</translation>
    </message>
    <message>
        <source>With</source>
        <translation>替换为</translation>
    </message>
    <message>
        <source>Secondary</source>
        <translation>副色</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Outside</source>
        <translation>外侧</translation>
    </message>
    <message>
        <source>Inside</source>
        <translation>内侧</translation>
    </message>
    <message>
        <source>Round corners</source>
        <translation>圆角</translation>
    </message>
    <message>
        <source>Square corners</source>
        <translation>直角</translation>
    </message>
    <message>
        <source>Left and right only</source>
        <translation>仅左右</translation>
    </message>
    <message>
        <source>Above and below only</source>
        <translation>仅上下</translation>
    </message>
    <message>
        <source>Set the Grid</source>
        <translation>设置网格</translation>
    </message>
    <message>
        <source>Add Reference Picture</source>
        <translation>添加参考图片</translation>
    </message>
    <message>
        <source>A reference picture shows only the file’s first frame.</source>
        <translation>参考图片只显示文件的第一帧。</translation>
    </message>
    <message>
        <source>Place Reference Picture</source>
        <translation>放置参考图片</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>像素</translation>
    </message>
    <message>
        <source>Slice Properties</source>
        <translation>切片属性</translation>
    </message>
    <message>
        <source>“%1” is chosen.</source>
        <translation>已选择“%1”。</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Tiled map</source>
        <translation>Tiled 地图</translation>
    </message>
    <message>
        <source>Choose a colour, or type one such as #ff8800.</source>
        <translation>选择一种颜色，或输入 #ff8800 之类的值。</translation>
    </message>
    <message>
        <source>Primary</source>
        <translation>主色</translation>
    </message>
    <message>
        <source>Transparent</source>
        <translation>透明</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>灰度</translation>
    </message>
    <message>
        <source>Indexed</source>
        <translation>索引</translation>
    </message>
    <message>
        <source>Apply to</source>
        <translation>应用于</translation>
    </message>
    <message>
        <source>This cel</source>
        <translation>此单元格</translation>
    </message>
    <message>
        <source>The chosen cels</source>
        <translation>所选单元格</translation>
    </message>
    <message>
        <source>All cels</source>
        <translation>所有单元格</translation>
    </message>
    <message>
        <source>no colour profile</source>
        <translation>无颜色配置文件</translation>
    </message>
    <message>
        <source>ICC profile</source>
        <translation>ICC 配置文件</translation>
    </message>
    <message>
        <source>Size of Each Tile</source>
        <translation>每个图块的大小</translation>
    </message>
    <message>
        <source>The numbers hold from frame %1 until the next key. Frames with keys: %2</source>
        <translation>这些数值从第 %1 帧起生效，直到下一个关键帧。关键帧：%2</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>宽度(&amp;W)：</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>高度(&amp;H)：</translation>
    </message>
    <message>
        <source>&amp;Keep the proportions</source>
        <translation>保持比例(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Left:</source>
        <translation>左(&amp;L)：</translation>
    </message>
    <message>
        <source>&amp;Top:</source>
        <translation>上(&amp;T)：</translation>
    </message>
    <message>
        <source>Onion Skin</source>
        <translation>洋葱皮</translation>
    </message>
    <message>
        <source>Frames &amp;before:</source>
        <translation>之前帧数(&amp;B)：</translation>
    </message>
    <message>
        <source>Frames &amp;after:</source>
        <translation>之后帧数(&amp;A)：</translation>
    </message>
    <message>
        <source>O&amp;pacity:</source>
        <translation>不透明度(&amp;P)：</translation>
    </message>
    <message>
        <source>&amp;Tint earlier frames red and later ones blue</source>
        <translation>之前的帧着红色，之后的帧着蓝色(&amp;T)</translation>
    </message>
    <message>
        <source>Edit Palette Entry %1</source>
        <translation>编辑调色板颜色 %1</translation>
    </message>
    <message>
        <source>the transparent entry</source>
        <translation>透明色</translation>
    </message>
    <message>
        <source>in the chosen range</source>
        <translation>在所选范围内</translation>
    </message>
    <message>
        <source>Repeat the preview as a tile</source>
        <translation>平铺显示预览</translation>
    </message>
    <message>
        <source>Zoom of the preview</source>
        <translation>预览缩放</translation>
    </message>
    <message>
        <source>Click the canvas, then type</source>
        <translation>点击画布，然后输入</translation>
    </message>
    <message>
        <source>Default font</source>
        <translation>默认字体</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>字体</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>粗体</translation>
    </message>
    <message>
        <source>Tile %1</source>
        <translation>图块 %1</translation>
    </message>
    <message>
        <source>Choose a tilemap layer to see its tiles.</source>
        <translation>选择一个图块地图图层以查看其图块。</translation>
    </message>
    <message>
        <source>The tiles are in another file.</source>
        <translation>图块位于其他文件中。</translation>
    </message>
    <message>
        <source>Draw on the canvas to make the first tile.</source>
        <translation>在画布上绘制以创建第一个图块。</translation>
    </message>
    <message>
        <source>Tiles of %1×%2: %3</source>
        <translation>%1×%2 的图块：%3</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>图块</translation>
    </message>
    <message>
        <source>Own colours</source>
        <translation>自带颜色</translation>
    </message>
    <message>
        <source>Paint the colours that the brush was cut with.</source>
        <translation>使用截取画笔时的颜色绘制。</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>线性</translation>
    </message>
    <message>
        <source>Radial</source>
        <translation>径向</translation>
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
        <translation>明暗</translation>
    </message>
    <message>
        <source>Stabiliser</source>
        <translation>防抖</translation>
    </message>
    <message>
        <source>The stroke trails this many pixels behind, which steadies it.</source>
        <translation>笔画滞后这么多像素，从而更加平稳。</translation>
    </message>
    <message>
        <source>All layers</source>
        <translation>所有图层</translation>
    </message>
    <message>
        <source>Look at the whole picture, and not only at this layer.</source>
        <translation>依据整张图片，而不只是此图层。</translation>
    </message>
    <message>
        <source>What a click does to a cell</source>
        <translation>点击格子时的操作</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>放置</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>擦除</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>吸取</translation>
    </message>
    <message>
        <source>Flip horizontally</source>
        <translation>水平翻转</translation>
    </message>
    <message>
        <source>Flip vertically</source>
        <translation>垂直翻转</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Left edge</source>
        <translation>左边缘</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Top edge</source>
        <translation>上边缘</translation>
    </message>
    <message>
        <source>W</source>
        <translation>宽</translation>
    </message>
    <message>
        <source>Width; a negative one flips</source>
        <translation>宽度；负值表示翻转</translation>
    </message>
    <message>
        <source>H</source>
        <translation>高</translation>
    </message>
    <message>
        <source>Height; a negative one flips</source>
        <translation>高度；负值表示翻转</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Angle in degrees, clockwise</source>
        <translation>顺时针角度（度）</translation>
    </message>
    <message>
        <source>Skew</source>
        <translation>斜切</translation>
    </message>
    <message>
        <source>Horizontal skew in degrees</source>
        <translation>水平斜切（度）</translation>
    </message>
    <message>
        <source>Vertical skew in degrees</source>
        <translation>垂直斜切（度）</translation>
    </message>
    <message>
        <source>Pivot</source>
        <translation>轴心</translation>
    </message>
    <message>
        <source>The pivot’s x</source>
        <translation>轴心的 x</translation>
    </message>
    <message>
        <source>The pivot’s y</source>
        <translation>轴心的 y</translation>
    </message>
    <message>
        <source>How pixels are turned</source>
        <translation>像素的旋转方式</translation>
    </message>
    <message>
        <source>RotSprite keeps outlines clean. Neither way adds a colour.</source>
        <translation>RotSprite 可保持轮廓整洁。两种方式都不会增加颜色。</translation>
    </message>
    <message>
        <source>RotSprite</source>
        <translation>RotSprite</translation>
    </message>
    <message>
        <source>Nearest</source>
        <translation>最近邻</translation>
    </message>
    <message>
        <source>RGBA</source>
        <translation>RGBA</translation>
    </message>
    <message>
        <source>Size of the selection</source>
        <translation>选区大小</translation>
    </message>
    <message>
        <source>%1 selected</source>
        <translation>已选 %1</translation>
    </message>
    <message>
        <source>Colour mode</source>
        <translation>颜色模式</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>单独显示</translation>
    </message>
    <message>
        <source>Move Layers</source>
        <translation>移动图层</translation>
    </message>
    <message>
        <source>%1 (group)</source>
        <translation>%1（组）</translation>
    </message>
    <message>
        <source>%1 (tilemap)</source>
        <translation>%1（图块地图）</translation>
    </message>
    <message>
        <source>%1 (reference)</source>
        <translation>%1（参考）</translation>
    </message>
    <message>
        <source>%1 (shapes)</source>
        <translation>%1（形状）</translation>
    </message>
    <message>
        <source>%1 (background)</source>
        <translation>%1（背景）</translation>
    </message>
    <message>
        <source>--answer is given more than once. To check several files, use “octant mark”.</source>
        <translation>--answer 出现了多次。要检查多个文件，请使用“octant mark”。</translation>
    </message>
    <message>
        <source>Count stopping early as a mistake.</source>
        <translation>将提前结束算作错误。</translation>
    </message>
    <message>
        <source>Check a table or a result. The exit code is 1 if it has a mistake.</source>
        <translation>检查表格或结果。若有错误，退出码为 1。</translation>
    </message>
    <message>
        <source>“%1” has only one algorithm. Use “octant trace”.</source>
        <translation>“%1”只有一种算法。请使用“octant trace”。</translation>
    </message>
    <message>
        <source>The second method. The default is dda, or the shape&apos;s other algorithm.</source>
        <translation>第二种方法，默认为 dda 或该形状的另一种算法。</translation>
    </message>
    <message>
        <source>Show where Bresenham and DDA differ on a line, and why, or work a clipping, a fill or a curve by two algorithms.</source>
        <translation>显示 Bresenham 与 DDA 在直线上的差异及原因，或用两种算法演算裁剪、填充或曲线。</translation>
    </message>
    <message>
        <source>--size “%1” is not a size. Write the width and the height, such as 32x24.</source>
        <translation>--size“%1”不是尺寸。请写出宽和高，例如 32x24。</translation>
    </message>
    <message>
        <source>Draw an SVG at this size.</source>
        <translation>按此尺寸绘制 SVG。</translation>
    </message>
    <message>
        <source>In an SVG, write shape layers as paths.</source>
        <translation>在 SVG 中将形状图层写为路径。</translation>
    </message>
    <message>
        <source>Rows of pixels, parted by slashes.</source>
        <translation>各行像素，以斜杠分隔。</translation>
    </message>
    <message>
        <source>The same from a text file, a row a line.</source>
        <translation>同上，但取自文本文件，每行对应一行像素。</translation>
    </message>
    <message>
        <source>--%1 has no effect on this shape.</source>
        <translation>--%1 对此形状无效。</translation>
    </message>
    <message>
        <source>Give either --grid or --grid-file, not both.</source>
        <translation>--grid 和 --grid-file 只能指定其一。</translation>
    </message>
    <message>
        <source>--step is %1, but the last step is %2.</source>
        <translation>--step 为 %1，但最后一步是 %2。</translation>
    </message>
    <message>
        <source>--%1 has no effect on this format.</source>
        <translation>--%1 对此格式无效。</translation>
    </message>
    <message>
        <source>In a PDF, SVG or PNG, explain only this step. A GIF has them all.</source>
        <translation>在 PDF、SVG 或 PNG 中只讲解这一步。GIF 包含所有步骤。</translation>
    </message>
    <message>
        <source>In a PDF or a picture, draw y downward, as on a screen.</source>
        <translation>在 PDF 或图片中让 y 轴向下，与屏幕一致。</translation>
    </message>
    <message>
        <source>A key has the exercises and the method, so give neither with it.</source>
        <translation>参考答案已包含练习和方法，请勿同时指定它们。</translation>
    </message>
    <message>
        <source>Name the worksheet’s key: --key FILE.</source>
        <translation>请指定练习卷的参考答案：--key FILE。</translation>
    </message>
    <message>
        <source>Name the folder with the answers: --answers FOLDER.</source>
        <translation>请指定答卷所在的文件夹：--answers FOLDER。</translation>
    </message>
    <message>
        <source>--feedback has no effect with --feedback-format none.</source>
        <translation>使用 --feedback-format none 时 --feedback 无效。</translation>
    </message>
    <message>
        <source>Name the folder for the feedback sheets: --feedback FOLDER.</source>
        <translation>请指定存放反馈单的文件夹：--feedback FOLDER。</translation>
    </message>
    <message>
        <source>A worksheet’s key.json, in place of the exercise.</source>
        <translation>练习卷的 key.json，用于代替练习。</translation>
    </message>
    <message>
        <source>The folder with a file from each student.</source>
        <translation>含有每位学生一个文件的文件夹。</translation>
    </message>
    <message>
        <source>Write the marks to this CSV file instead of standard output.</source>
        <translation>将成绩写入此 CSV 文件，而不是标准输出。</translation>
    </message>
    <message>
        <source>Where the feedback sheets go. For marks.csv the default is marks-feedback.</source>
        <translation>反馈单的存放位置。对于 marks.csv，默认为 marks-feedback。</translation>
    </message>
    <message>
        <source>The default is pdf.</source>
        <translation>默认为 pdf。</translation>
    </message>
    <message>
        <source>Mark a folder of answers, with a row and a feedback sheet for each.</source>
        <translation>批改文件夹中的答卷，每份生成一行成绩和一张反馈单。</translation>
    </message>
    <message>
        <source>List each pixel with the value that chose it, or each step of a clipping, a fill or a curve.</source>
        <translation>列出每个像素及选中它的判别值，或列出裁剪、填充、曲线的每一步。</translation>
    </message>
    <message>
        <source>Say who it is for, with either --students N or --names FILE.</source>
        <translation>请用 --students N 或 --names FILE 之一指定学生。</translation>
    </message>
    <message>
        <source>Name the folder for the sheets and the key: --output FOLDER.</source>
        <translation>请指定存放练习卷和参考答案的文件夹：--output FOLDER。</translation>
    </message>
    <message>
        <source>How many numbered sheets to make.</source>
        <translation>要生成多少份带编号的练习卷。</translation>
    </message>
    <message>
        <source>A sheet for each name in this text or CSV file.</source>
        <translation>为此文本或 CSV 文件中的每个姓名生成一份练习卷。</translation>
    </message>
    <message>
        <source>The same seed gives the same exercises. The default is 1.</source>
        <translation>相同的种子生成相同的练习，默认为 1。</translation>
    </message>
    <message>
        <source>Where the sheets and the key go, as PDF, LaTeX and JSON.</source>
        <translation>练习卷和参考答案的存放位置，格式为 PDF、LaTeX 和 JSON。</translation>
    </message>
    <message>
        <source>Set each student a different exercise like this one, with a key.</source>
        <translation>为每位学生出一道不同的同类练习，并附参考答案。</translation>
    </message>
    <message>
        <source>The palette has no colour between a line&apos;s and the one beside it.</source>
        <translation>调色板中没有介于线条颜色与相邻颜色之间的颜色。</translation>
    </message>
    <message>
        <source>Choose a shape first, with the Select Shape tool.</source>
        <translation>请先用“选择形状”工具选择一个形状。</translation>
    </message>
    <message>
        <source>Shapes %1</source>
        <translation>形状 %1</translation>
    </message>
    <message>
        <source>“%1” is not a shape layer. Layer ▸ New Shape Layer makes one.</source>
        <translation>“%1”不是形状图层。可通过“图层 ▸ 新建形状图层”创建。</translation>
    </message>
    <message>
        <source>This cel has no shapes.</source>
        <translation>此单元格没有形状。</translation>
    </message>
    <message>
        <source>The shapes would reach too far from the canvas.</source>
        <translation>形状将超出画布太远。</translation>
    </message>
    <message>
        <source>A shape needs at least two points.</source>
        <translation>形状至少需要两个点。</translation>
    </message>
    <message>
        <source>Choose at least three frames: two keys, and those between them.</source>
        <translation>请至少选择三帧：两个关键帧及其间的帧。</translation>
    </message>
    <message>
        <source>Frame %1 has no shapes to begin a tween with.</source>
        <translation>第 %1 帧没有可作为补间起点的形状。</translation>
    </message>
    <message>
        <source>Only a key with shapes before and after it can be removed.</source>
        <translation>只能移除前后都有形状的关键帧。</translation>
    </message>
    <message>
        <source>One of its shapes has the wrong number of points, or no width.</source>
        <translation>其中一个形状的点数不对，或没有宽度。</translation>
    </message>
    <message>
        <source>One of its shapes reaches past the limit of %L1 pixels from the corner.</source>
        <translation>其中一个形状超过了距画布角 %L1 像素的上限。</translation>
    </message>
    <message>
        <source>Its shapes are past the limit of %L1 pixels of outline.</source>
        <translation>其形状的轮廓超过了 %L1 像素的上限。</translation>
    </message>
    <message>
        <source>A layer with shapes that are dithered, tiled or erase became pixels.</source>
        <translation>含有抖动、平铺或擦除形状的图层已转为像素。</translation>
    </message>
    <message>
        <source>Hidden layers are left out.</source>
        <translation>已略去隐藏的图层。</translation>
    </message>
    <message>
        <source>Other programs will show it without its blend modes and z-indices.</source>
        <translation>其他程序显示它时将不带混合模式和 Z 索引。</translation>
    </message>
    <message>
        <source>it cannot be unpacked</source>
        <translation>无法解压</translation>
    </message>
    <message>
        <source>The file’s vector drawing would be replaced by what Octant made of it.</source>
        <translation>文件中的矢量图将被 Octant 转换后的结果替换。</translation>
    </message>
    <message>
        <source>Gradients are not supported, so each became its average colour.</source>
        <translation>不支持渐变，因此各渐变已转为其平均颜色。</translation>
    </message>
    <message>
        <source>A stroke that is stretched one way has the same width all round.</source>
        <translation>沿单一方向拉伸的描边在各处宽度相同。</translation>
    </message>
    <message>
        <source>Each pattern of dashes was cut to its first dash and gap.</source>
        <translation>每种虚线样式只保留了第一段线和间隔。</translation>
    </message>
    <message>
        <source>an element is out of place</source>
        <translation>有元素位置不当</translation>
    </message>
    <message>
        <source>Its paths are past the limit of %L1 points.</source>
        <translation>其路径超过了 %L1 个点的上限。</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>It is past the limit of %L1 elements, counting each use of one.</source>
        <translation>它超过了 %L1 个元素的上限（每次引用均计入）。</translation>
    </message>
    <message>
        <source>It is XML, but not SVG.</source>
        <translation>它是 XML，但不是 SVG。</translation>
    </message>
    <message>
        <source>Its viewBox is not four numbers that give an area.</source>
        <translation>其 viewBox 不是能确定一个区域的四个数。</translation>
    </message>
    <message>
        <source>Its elements nest past the limit of %1 deep.</source>
        <translation>其元素嵌套超过了 %1 层的上限。</translation>
    </message>
    <message>
        <source>Its &lt;use&gt; elements form a loop, or nest past the limit of %1 deep.</source>
        <translation>其 &lt;use&gt; 元素构成循环，或嵌套超过了 %1 层的上限。</translation>
    </message>
    <message>
        <source>text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>images</source>
        <translation>图像</translation>
    </message>
    <message>
        <source>filters</source>
        <translation>滤镜</translation>
    </message>
    <message>
        <source>masks</source>
        <translation>蒙版</translation>
    </message>
    <message>
        <source>clip paths</source>
        <translation>裁剪路径</translation>
    </message>
    <message>
        <source>patterns</source>
        <translation>图案</translation>
    </message>
    <message>
        <source>markers</source>
        <translation>标记</translation>
    </message>
    <message>
        <source>animation</source>
        <translation>动画</translation>
    </message>
    <message>
        <source>nested &lt;svg&gt;</source>
        <translation>嵌套的 &lt;svg&gt;</translation>
    </message>
    <message>
        <source>A path has faulty data, and may be cut short.</source>
        <translation>有路径的数据有误，可能不完整。</translation>
    </message>
    <message>
        <source>transforms in styles</source>
        <translation>样式中的变换</translation>
    </message>
    <message>
        <source>the colour “%1”</source>
        <translation>颜色“%1”</translation>
    </message>
    <message>
        <source>A group’s opacity went to each of its shapes, which shows where they overlap.</source>
        <translation>组的不透明度已应用到其中每个形状，在重叠处可以看出。</translation>
    </message>
    <message>
        <source>It refers to other files, which were not loaded.</source>
        <translation>它引用了其他文件，这些文件未被加载。</translation>
    </message>
    <message>
        <source>uses of what is missing or not supported</source>
        <translation>对缺失或不支持内容的引用</translation>
    </message>
    <message>
        <source>Not supported, and left out: %1.</source>
        <translation>不支持，已略去：%1。</translation>
    </message>
    <message>
        <source>For paths, its name must end in .svg.</source>
        <translation>要保存路径，文件名必须以 .svg 结尾。</translation>
    </message>
    <message>
        <source>A sheet or a sequence cannot have paths.</source>
        <translation>精灵表或序列不能包含路径。</translation>
    </message>
    <message>
        <source>The selection is not a rectangle, so shape layers become pixels.</source>
        <translation>选区不是矩形，因此形状图层将转为像素。</translation>
    </message>
    <message>
        <source>Shape layers become pixels in this %1 file.</source>
        <translation>形状图层在此 %1 文件中将转为像素。</translation>
    </message>
    <message>
        <source>Only an SVG can be opened at a chosen size.</source>
        <translation>只有 SVG 能按指定尺寸打开。</translation>
    </message>
    <message>
        <source>There is no such folder.</source>
        <translation>没有此文件夹。</translation>
    </message>
    <message>
        <source>It has more than %1 files.</source>
        <translation>其中的文件超过 %1 个。</translation>
    </message>
    <message>
        <source>It has no answers in it.</source>
        <translation>其中没有答卷。</translation>
    </message>
    <message>
        <source>One of %1 files for this sheet.</source>
        <translation>此练习卷的 %1 个文件之一。</translation>
    </message>
    <message>
        <source>It holds the answers. Choose another folder for the feedback.</source>
        <translation>其中存放着答卷。请为反馈另选文件夹。</translation>
    </message>
    <message>
        <source>It is a broken link, or its name cannot be read.</source>
        <translation>它是失效的链接，或其名称无法读取。</translation>
    </message>
    <message>
        <source>Feedback on %1</source>
        <translation>对 %1 的反馈</translation>
    </message>
    <message>
        <source>Result: %1. Score: %2 %.</source>
        <translation>结果：%1。得分：%2 %。</translation>
    </message>
    <message>
        <source>%1: step %2 of %3</source>
        <translation>%1：第 %2 步，共 %3 步</translation>
    </message>
    <message>
        <source>A GIF shows at most %1 steps, and this figure takes %2.</source>
        <translation>GIF 最多显示 %1 步，而此图形需要 %2 步。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>Key to the worksheet with seed %1.</source>
        <translation>种子为 %1 的练习卷的参考答案。</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>练习卷</translation>
    </message>
    <message>
        <source>Key to the worksheet</source>
        <translation>练习卷参考答案</translation>
    </message>
    <message>
        <source>The table has no pixels. Add columns for x and y.</source>
        <translation>表格中没有像素。请添加 x 列和 y 列。</translation>
    </message>
    <message>
        <source>No table was found: no line has both an x and a y. Give one pixel a row, as (x, y) or in x and y columns.</source>
        <translation>未找到表格：没有一行同时含有 x 和 y。请每行写一个像素，写成 (x, y) 或分为 x、y 两列。</translation>
    </message>
    <message>
        <source>No table was found: the answer has no numbers.</source>
        <translation>未找到表格：答案中没有数字。</translation>
    </message>
    <message>
        <source>Line %1, “%2”, has only one of x and y as a number.</source>
        <translation>第 %1 行“%2”的 x 和 y 中只有一个是数字。</translation>
    </message>
    <message>
        <source>It is a picture, a PDF or an old Office file. Save the table as .xlsx, CSV or text.</source>
        <translation>它是图片、PDF 或旧版 Office 文件。请将表格存为 .xlsx、CSV 或文本。</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>%1 has the first mistake.</source>
        <translation>第一个错误在：%1。</translation>
    </message>
    <message numerus="yes">
        <source>%n more value(s) is/are wrong.</source>
        <translation>
            <numerusform>另有 %n 个值有误。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n later value(s) is/are off only because of an earlier mistake.</source>
        <translation>
            <numerusform>后面有 %n 个值只是因先前的错误而不对。</numerusform>
        </translation>
    </message>
    <message>
        <source>Right as far as it was understood, by %1.</source>
        <translation>已识别的部分正确（按 %1）。</translation>
    </message>
    <message>
        <source>Its values are rounded.</source>
        <translation>其中的值经过舍入。</translation>
    </message>
    <message>
        <source>Score: %1 %.</source>
        <translation>得分：%1 %。</translation>
    </message>
    <message numerus="yes">
        <source>The answer lacks %n row(s).</source>
        <translation>
            <numerusform>答案缺少 %n 行。</numerusform>
        </translation>
    </message>
    <message>
        <source>the other branch</source>
        <translation>另一分支</translation>
    </message>
    <message>
        <source>“%1” in line %2</source>
        <translation>第 %2 行的“%1”</translation>
    </message>
    <message numerus="yes">
        <source>%n number(s) was/were not understood, and so not checked: %1.</source>
        <translation>
            <numerusform>有 %n 个数未能识别，因此未检查：%1。</numerusform>
        </translation>
    </message>
    <message>
        <source>follows</source>
        <translation>连带错误</translation>
    </message>
    <message>
        <source>not understood</source>
        <translation>未能识别</translation>
    </message>
    <message>
        <source>your values</source>
        <translation>你的值</translation>
    </message>
    <message>
        <source>what belongs</source>
        <translation>应为</translation>
    </message>
    <message>
        <source>A complete table was asked for, so stopping early is a mistake.</source>
        <translation>题目要求完整的表格，因此提前结束算作错误。</translation>
    </message>
    <message>
        <source>The workbook is too large. The limits are %1 sheets of %2 rows, %3 columns and %4 MiB each.</source>
        <translation>工作簿过大。上限为 %1 个工作表，每个 %2 行、%3 列、%4 MiB。</translation>
    </message>
    <message>
        <source>A document type is not allowed.</source>
        <translation>不允许文档类型声明。</translation>
    </message>
    <message>
        <source>The workbook is damaged (%1: %2).</source>
        <translation>工作簿已损坏（%1：%2）。</translation>
    </message>
    <message>
        <source>It is an archive, but not an .xlsx workbook. Save the table as .xlsx, CSV or text.</source>
        <translation>它是压缩包，但不是 .xlsx 工作簿。请将表格存为 .xlsx、CSV 或文本。</translation>
    </message>
    <message>
        <source>It has no numbers. Give the result, the table, or both.</source>
        <translation>其中没有数字。请给出结果、表格或两者。</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>It is too long to check step by step. Give the result alone.</source>
        <translation>内容太长，无法逐步检查。请只给出结果。</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>推导</translation>
    </message>
    <message>
        <source>The last point has an X but no Y.</source>
        <translation>最后一个点只有 X，没有 Y。</translation>
    </message>
    <message numerus="yes">
        <source>Expected from %1 to %2 points, but found %n.</source>
        <translation>
            <numerusform>需要 %1 到 %2 个点，但找到 %n 个。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 must be a number such as 3, 2.5 or 7/3, not “%2”.</source>
        <translation>%1 必须是 3、2.5 或 7/3 这样的数，而不是“%2”。</translation>
    </message>
    <message>
        <source>The grid has no pixels. Give its rows, such as ###/#.#/###.</source>
        <translation>网格中没有像素。请给出各行，例如 ###/#.#/###。</translation>
    </message>
    <message>
        <source>The grid is %1 × %2 pixels, past the limit of %3 each way.</source>
        <translation>网格为 %1 × %2 像素，超过了每边 %3 的上限。</translation>
    </message>
    <message>
        <source>Row %1 of the grid must have only letters, digits and plain signs.</source>
        <translation>网格第 %1 行只能包含字母、数字和普通符号。</translation>
    </message>
    <message>
        <source>Row %1 of the grid has %2 pixels, but the first has %3.</source>
        <translation>网格第 %1 行有 %2 个像素，但第一行有 %3 个。</translation>
    </message>
    <message>
        <source>%1 is %2, but must be from %3 to %4.</source>
        <translation>%1 为 %2，但必须在 %3 到 %4 之间。</translation>
    </message>
    <message>
        <source>The candidate nearer the line is the right one.</source>
        <translation>离直线更近的候选像素是正确的。</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>不完整</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>无法读取</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>What value of %1 chooses the pixel after %2?</source>
        <translation>决定 %2 之后像素的 %1 值是多少？</translation>
    </message>
    <message>
        <source>%1 = %2. Which pixel follows %3?</source>
        <translation>%1 = %2。%3 之后是哪个像素？</translation>
    </message>
    <message>
        <source>Type a number, such as −4 or 12.25.</source>
        <translation>请输入一个数，例如 −4 或 12.25。</translation>
    </message>
    <message>
        <source>Not %1: the next pixel is %2 or %3.</source>
        <translation>不是 %1：下一个像素是 %2 或 %3。</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>其中</translation>
    </message>
    <message>
        <source>The methods begin at opposite ends, and each is listed in its own order.</source>
        <translation>两种方法从相反的端点开始，各按自己的顺序列出。</translation>
    </message>
    <message>
        <source>It is not text. Save the list as CSV, or with a name on each line.</source>
        <translation>它不是文本。请将名单存为 CSV，或每行一个姓名。</translation>
    </message>
    <message>
        <source>Line %1 has no name.</source>
        <translation>第 %1 行没有姓名。</translation>
    </message>
    <message>
        <source>Line %1 is too long to be a name.</source>
        <translation>第 %1 行太长，不像是姓名。</translation>
    </message>
    <message>
        <source>It has no names.</source>
        <translation>其中没有姓名。</translation>
    </message>
    <message>
        <source>Its name fits more than one sheet. Rename it after its sheet’s number.</source>
        <translation>文件名与多份练习卷匹配。请用练习卷编号重命名。</translation>
    </message>
    <message>
        <source>Bézier curve</source>
        <translation>Bézier 曲线</translation>
    </message>
    <message>
        <source>How far along a Bézier curve, from 0 to 1. The default is 0.5.</source>
        <translation>在 Bézier 曲线上的位置，从 0 到 1，默认为 0.5。</translation>
    </message>
    <message>
        <source>Cubic curve</source>
        <translation>三次曲线</translation>
    </message>
    <message>
        <source>Quadratic curve</source>
        <translation>二次曲线</translation>
    </message>
    <message>
        <source>Curve with an inflection</source>
        <translation>有拐点的曲线</translation>
    </message>
    <message>
        <source>Curve with a cusp</source>
        <translation>有尖点的曲线</translation>
    </message>
    <message>
        <source>Quartic curve</source>
        <translation>四次曲线</translation>
    </message>
    <message>
        <source>Bézier curve with control points %1 at t = %2</source>
        <translation>控制点为 %1 的 Bézier 曲线，t = %2</translation>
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
        <translation>Bézier 曲线可使用 de-casteljau 或 bernstein。</translation>
    </message>
    <message>
        <source>quadratic</source>
        <translation>二次</translation>
    </message>
    <message>
        <source>cubic</source>
        <translation>三次</translation>
    </message>
    <message>
        <source>Explain the Curve</source>
        <translation>讲解曲线</translation>
    </message>
    <message>
        <source>degree n</source>
        <translation>次数 n</translation>
    </message>
    <message>
        <source>t and 1 − t were exchanged.</source>
        <translation>t 和 1 − t 弄反了。</translation>
    </message>
    <message>
        <source>curve</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Interpolations</source>
        <translation>插值</translation>
    </message>
    <message>
        <source>level</source>
        <translation>层级</translation>
    </message>
    <message>
        <source>name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>from</source>
        <translation>从</translation>
    </message>
    <message>
        <source>to</source>
        <translation>到</translation>
    </message>
    <message>
        <source>point at t</source>
        <translation>t 处的点</translation>
    </message>
    <message>
        <source>Replace each two neighbours A and B by (1 − t)·A + t·B, until one point is left.</source>
        <translation>将每两个相邻点 A 和 B 替换为 (1 − t)·A + t·B，直到只剩一个点。</translation>
    </message>
    <message>
        <source>Each new point lies the fraction t of the way along the orange segment. The last one is on the curve.</source>
        <translation>每个新点位于橙色线段上比例为 t 的位置。最后一个点在曲线上。</translation>
    </message>
    <message>
        <source>Writing each level in terms of the one before gives Bernstein&apos;s weights. Here it is for three control points; each further level multiplies by (1 − t) + t again.</source>
        <translation>将每一层用上一层表示，即得 Bernstein 权重。这里以三个控制点为例；每多一层就再乘一次 (1 − t) + t。</translation>
    </message>
    <message>
        <source>Interpolate along each side</source>
        <translation>沿每条边插值</translation>
    </message>
    <message>
        <source>Interpolate between the new points</source>
        <translation>在新点之间插值</translation>
    </message>
    <message>
        <source>Substitute, and collect the terms</source>
        <translation>代入并合并同类项</translation>
    </message>
    <message>
        <source>construction</source>
        <translation>作图</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>control point</source>
        <translation>控制点</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>weighted point</source>
        <translation>加权点</translation>
    </message>
    <message>
        <source>sum so far</source>
        <translation>累计和</translation>
    </message>
    <message>
        <source>The weight of %1 is %2 = %3. It adds %4, which makes %5.</source>
        <translation>%1 的权重为 %2 = %3。加上 %4，得到 %5。</translation>
    </message>
    <message>
        <source>Add up the control points, each times its weight C(n, i)·t^i·(1 − t)^(n − i).</source>
        <translation>将各控制点乘以其权重 C(n, i)·t^i·(1 − t)^(n − i) 后求和。</translation>
    </message>
    <message>
        <source>Each control point pulls the point toward itself by its weight. The weights add up to 1.</source>
        <translation>每个控制点按其权重将该点拉向自己。权重之和为 1。</translation>
    </message>
    <message>
        <source>The weights are the terms of a power of 1, so the point is an average of the control points and stays inside their convex hull.</source>
        <translation>权重是 1 的幂的展开项，因此该点是控制点的加权平均，始终位于其凸包内。</translation>
    </message>
    <message>
        <source>Degree n</source>
        <translation>次数 n</translation>
    </message>
    <message>
        <source>Write 1 as a power</source>
        <translation>将 1 写成幂</translation>
    </message>
    <message>
        <source>Expand it by the binomial theorem; term i is the weight of control point i</source>
        <translation>按二项式定理展开；第 i 项即控制点 i 的权重</translation>
    </message>
    <message>
        <source>weights</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Bresenham’s d is 2p + 1, with x and y from before the step</source>
        <translation>Bresenham 的 d 为 2p + 1，x 和 y 取步进前的值</translation>
    </message>
    <message>
        <source>added to %1</source>
        <translation>%1 的增量</translation>
    </message>
    <message>
        <source>region</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>plotted</source>
        <translation>绘制点</translation>
    </message>
    <message>
        <source>mirror points</source>
        <translation>对称点</translation>
    </message>
    <message>
        <source>(x, y) = %1 from the centre is the pixel %2.</source>
        <translation>相对中心的 (x, y) = %1 即像素 %2。</translation>
    </message>
    <message>
        <source>x and y are measured from the centre, %1, which is added to plot a pixel</source>
        <translation>x 和 y 相对于中心 %1，绘制像素时需加上中心坐标</translation>
    </message>
    <message>
        <source>The sign of %1 tells on which side of the midpoint the curve passes.</source>
        <translation>%1 的符号表明曲线从中点的哪一侧经过。</translation>
    </message>
    <message>
        <source>next %1</source>
        <translation>下一个 %1</translation>
    </message>
    <message>
        <source>Gentle: |Δy| ≤ |Δx|</source>
        <translation>平缓：|Δy| ≤ |Δx|</translation>
    </message>
    <message>
        <source>Steep: |Δy| &gt; |Δx|</source>
        <translation>陡峭：|Δy| &gt; |Δx|</translation>
    </message>
    <message>
        <source>The line runs from %1 to %2.</source>
        <translation>直线从 %1 到 %2。</translation>
    </message>
    <message>
        <source>Its mirror image from %1 to %2 rises to the right and takes the same decisions, so that is derived, and Δx and Δy lose their signs.</source>
        <translation>它从 %1 到 %2 的镜像向右上升，且判别结果相同，因此对镜像进行推导，Δx 和 Δy 取绝对值。</translation>
    </message>
    <message>
        <source>The numbers are those of the first step, k = 0.</source>
        <translation>数值取自第一步，k = 0。</translation>
    </message>
    <message>
        <source>The equation of the line</source>
        <translation>直线方程</translation>
    </message>
    <message>
        <source>The true line, one step on from the pixel (x_k, y_k)</source>
        <translation>从像素 (x_k, y_k) 前进一步处的理想直线</translation>
    </message>
    <message>
        <source>Its distance from the candidate that stays</source>
        <translation>它到保持不变的候选像素的距离</translation>
    </message>
    <message>
        <source>Its distance from the candidate that steps</source>
        <translation>它到步进的候选像素的距离</translation>
    </message>
    <message>
        <source>Their difference is negative if staying is nearer</source>
        <translation>若保持不变更近，则两者之差为负</translation>
    </message>
    <message>
        <source>Scaling keeps the sign and clears the fraction</source>
        <translation>乘以系数后符号不变，且消去了分数</translation>
    </message>
    <message>
        <source>From one step to the next, c cancels</source>
        <translation>相邻两步相减，c 被消去</translation>
    </message>
    <message>
        <source>The start lies on the line, which gives the first value</source>
        <translation>起点在直线上，由此得到初值</translation>
    </message>
    <message>
        <source>Each step moves one pixel along the longer axis</source>
        <translation>每一步沿较长的轴前进一个像素</translation>
    </message>
    <message>
        <source>The other coordinate gains a constant, and is rounded to plot</source>
        <translation>另一坐标加上一个常数，舍入后绘制</translation>
    </message>
    <message>
        <source>x and y are measured from the centre. One octant is traced, from (0, r) until x reaches y, and the other seven are its mirror images.</source>
        <translation>x 和 y 相对于圆心。只计算一个八分圆，从 (0, r) 直到 x 追上 y，其余七个是它的镜像。</translation>
    </message>
    <message>
        <source>The octant from the top</source>
        <translation>从顶部开始的八分圆</translation>
    </message>
    <message>
        <source>f is negative inside the curve and positive outside</source>
        <translation>f 在曲线内为负，在曲线外为正</translation>
    </message>
    <message>
        <source>p is f at the midpoint of the two candidates</source>
        <translation>p 是 f 在两个候选像素中点处的值</translation>
    </message>
    <message>
        <source>If the midpoint is inside, y stays</source>
        <translation>若中点在内部，y 不变</translation>
    </message>
    <message>
        <source>If it is outside, y steps</source>
        <translation>若中点在外部，y 步进</translation>
    </message>
    <message>
        <source>The first value drops its quarter, as every increment is whole</source>
        <translation>由于增量都是整数，初值可略去四分之一</translation>
    </message>
    <message>
        <source>x and y are measured from the centre. %1 is negative inside the ellipse and positive outside. Here %2.</source>
        <translation>x 和 y 相对于中心。%1 在椭圆内为负，在椭圆外为正。此处 %2。</translation>
    </message>
    <message>
        <source>Region 1: gentle, x always steps</source>
        <translation>区域 1：平缓，x 总是步进</translation>
    </message>
    <message>
        <source>Region 2: steep, y always steps</source>
        <translation>区域 2：陡峭，y 总是步进</translation>
    </message>
    <message>
        <source>The regions meet where the slope is −1</source>
        <translation>两个区域在斜率为 −1 处相接</translation>
    </message>
    <message>
        <source>after %1</source>
        <translation>在 %1 之后</translation>
    </message>
    <message>
        <source>If the other coordinate stays, with x and y after the step</source>
        <translation>若另一坐标不变（x 和 y 取步进后的值）</translation>
    </message>
    <message>
        <source>If it steps too</source>
        <translation>若它也步进</translation>
    </message>
    <message>
        <source>Each region has its own first value</source>
        <translation>每个区域各有初值</translation>
    </message>
    <message>
        <source>Region 1</source>
        <translation>区域 1</translation>
    </message>
    <message>
        <source>Region 2</source>
        <translation>区域 2</translation>
    </message>
    <message>
        <source>A = 2|Δy|, B = −2|Δx|, and (x₀, y₀) is the start</source>
        <translation>A = 2|Δy|, B = −2|Δx|，(x₀, y₀) 为起点</translation>
    </message>
    <message>
        <source>d is f at the midpoint of the two candidates</source>
        <translation>d 是 f 在两个候选像素中点处的值</translation>
    </message>
    <message>
        <source>|f| is a scaled distance, so d compares the candidates too</source>
        <translation>|f| 与距离成正比，因此 d 同样是在比较两个候选像素</translation>
    </message>
    <message>
        <source>Type one of: %1.</source>
        <translation>请输入以下之一：%1。</translation>
    </message>
    <message>
        <source>Type its bits.</source>
        <translation>请输入各二进制位。</translation>
    </message>
    <message>
        <source>Type x, y.</source>
        <translation>请输入 x, y。</translation>
    </message>
    <message>
        <source>Type each point as (x, y), or “none”.</source>
        <translation>请按 (x, y) 输入每个点，或输入“none”。</translation>
    </message>
    <message>
        <source>Type the numbers in order, or “none”.</source>
        <translation>请按顺序输入各数，或输入“none”。</translation>
    </message>
    <message>
        <source>Type a number or a fraction.</source>
        <translation>请输入一个数或分数。</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1，第 %2 行</translation>
    </message>
    <message>
        <source>What is “%1”?</source>
        <translation>“%1”是什么？</translation>
    </message>
    <message>
        <source>Not %1: it is %2.</source>
        <translation>不是 %1，而是 %2。</translation>
    </message>
    <message>
        <source>One of its exercises has no sheet number.</source>
        <translation>其中一道练习没有练习卷编号。</translation>
    </message>
    <message>
        <source>Sheet %1: %2</source>
        <translation>练习卷 %1：%2</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>练习卷 %1</translation>
    </message>
    <message>
        <source>A worksheet is for 1 to %1 students.</source>
        <translation>练习卷适用于 1 到 %1 名学生。</translation>
    </message>
    <message>
        <source>An exercise must take from 1 to %1 steps, and this one takes %2.</source>
        <translation>练习必须为 1 到 %1 步，而这道需要 %2 步。</translation>
    </message>
    <message>
        <source>Too few exercises are like this one: %1 were found for %2 students.</source>
        <translation>同类练习太少：只找到 %1 道，而学生有 %2 名。</translation>
    </message>
    <message>
        <source>It is a key from a later version of Octant.</source>
        <translation>它是更新版本的 Octant 生成的参考答案。</translation>
    </message>
    <message>
        <source>It is not the key.json of a worksheet.</source>
        <translation>它不是练习卷的 key.json。</translation>
    </message>
    <message>
        <source>Its shape, “%1”, is unknown.</source>
        <translation>无法识别其形状“%1”。</translation>
    </message>
    <message>
        <source>Its method is unknown.</source>
        <translation>无法识别其方法。</translation>
    </message>
    <message>
        <source>It has sheet %1 twice.</source>
        <translation>练习卷 %1 出现了两次。</translation>
    </message>
    <message>
        <source>Work out the constants, fill in the table, and draw the result.</source>
        <translation>求出常数，填写表格，并画出结果。</translation>
    </message>
    <message>
        <source>Work out the constants, fill in the table, and shade the pixels.</source>
        <translation>求出常数，填写表格，并涂出像素。</translation>
    </message>
    <message>
        <source>If you hand in a file, name it after yourself or the number of this sheet.</source>
        <translation>如果提交文件，请以你的姓名或本练习卷的编号命名。</translation>
    </message>
    <message>
        <source>Click the first point to close the path, or press Enter to leave it open.</source>
        <translation>点击第一个点可闭合路径，按回车则保持开放。</translation>
    </message>
    <message>
        <source>Fill Colour</source>
        <translation>填充颜色</translation>
    </message>
    <message>
        <source>Stroke Colour</source>
        <translation>描边颜色</translation>
    </message>
    <message>
        <source>Edit Shape</source>
        <translation>编辑形状</translation>
    </message>
    <message>
        <source>Shift snaps to even runs: every N:1, and 3:2. Ctrl draws from the centre. Space moves it.</source>
        <translation>Shift 吸附到均匀的段：所有 N:1 及 3:2。Ctrl 从中心绘制。空格可移动。</translation>
    </message>
    <message>
        <source>Drag from end to end, then click two control points. The curve is clean, unless Exact is on.</source>
        <translation>从一端拖到另一端，再点击两个控制点。除非开启“精确”，否则绘制整洁曲线。</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>钢笔</translation>
    </message>
    <message>
        <source>Click for a corner, or drag for a smooth point. Click the first point to close the path, or press Enter.</source>
        <translation>点击添加角点，拖动添加平滑点。点击第一个点闭合路径，或按回车。</translation>
    </message>
    <message>
        <source>Select Shape</source>
        <translation>选择形状</translation>
    </message>
    <message>
        <source>On a shape layer. Shift adds. In the palette, the left button colours the stroke and the right the fill.</source>
        <translation>用于形状图层。Shift 添加。在调色板中，左键设置描边颜色，右键设置填充颜色。</translation>
    </message>
    <message>
        <source>Flip and Rotate</source>
        <translation>翻转与旋转</translation>
    </message>
    <message>
        <source>Shift with Wrapping</source>
        <translation>循环平移</translation>
    </message>
    <message>
        <source>Lines and Shapes</source>
        <translation>线条与形状</translation>
    </message>
    <message>
        <source>Selecting</source>
        <translation>选择</translation>
    </message>
    <message>
        <source>Mirrors and Tiling</source>
        <translation>镜像与平铺</translation>
    </message>
    <message>
        <source>Slices</source>
        <translation>切片</translation>
    </message>
    <message>
        <source>Go To</source>
        <translation>转到</translation>
    </message>
    <message>
        <source>Cels</source>
        <translation>单元格</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Grids</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>面板</translation>
    </message>
    <message>
        <source>While this is on, the colour panel changes the chosen entry.</source>
        <translation>开启时，颜色面板会修改所选的调色板颜色。</translation>
    </message>
    <message>
        <source>&amp;Tidy Lines…</source>
        <translation>整理线条(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Soften Lines…</source>
        <translation>柔化线条(&amp;S)…</translation>
    </message>
    <message>
        <source>New S&amp;hape Layer</source>
        <translation>新建形状图层(&amp;H)</translation>
    </message>
    <message>
        <source>What is drawn on it stays editable, and can be tweened.</source>
        <translation>在其上绘制的内容保持可编辑，并可制作补间。</translation>
    </message>
    <message>
        <source>Sh&amp;ape</source>
        <translation>形状(&amp;A)</translation>
    </message>
    <message>
        <source>T&amp;ween</source>
        <translation>补间(&amp;W)</translation>
    </message>
    <message>
        <source>Choose the &amp;Next Shape</source>
        <translation>选择下一个形状(&amp;N)</translation>
    </message>
    <message>
        <source>Choose the Pre&amp;vious Shape</source>
        <translation>选择上一个形状(&amp;V)</translation>
    </message>
    <message>
        <source>Edit &amp;Points</source>
        <translation>编辑点(&amp;P)</translation>
    </message>
    <message>
        <source>Click the outline to add a point, or right-click one to remove it. Ctrl and a drag makes a point smooth.</source>
        <translation>点击轮廓可添加点，右键点击某点可将其移除。按住 Ctrl 拖动可使点平滑。</translation>
    </message>
    <message>
        <source>Type the Shape’s &amp;Angle</source>
        <translation>输入形状的角度(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Stroke Shape with Primary</source>
        <translation>用主色描边形状(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Fill Shape with Primary</source>
        <translation>用主色填充形状(&amp;F)</translation>
    </message>
    <message>
        <source>Give Shape the Current &amp;Mirrors</source>
        <translation>对形状应用当前镜像(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Duplicate Shape</source>
        <translation>复制形状(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Raise Shape</source>
        <translation>上移形状(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Lower Shape</source>
        <translation>下移形状(&amp;L)</translation>
    </message>
    <message>
        <source>Ras&amp;terise Layer</source>
        <translation>栅格化图层(&amp;T)</translation>
    </message>
    <message>
        <source>Tween to a &amp;New Key…</source>
        <translation>补间到新关键帧(&amp;N)…</translation>
    </message>
    <message>
        <source>Adds frames and a key. Change the shapes there, and the frames between follow.</source>
        <translation>添加若干帧和一个关键帧。在关键帧修改形状，中间各帧会随之变化。</translation>
    </message>
    <message>
        <source>&amp;Tween the Chosen Frames</source>
        <translation>补间所选帧(&amp;T)</translation>
    </message>
    <message>
        <source>Make &amp;Key</source>
        <translation>设为关键帧(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Remove Key</source>
        <translation>移除关键帧(&amp;R)</translation>
    </message>
    <message>
        <source>Easing: &amp;Steady</source>
        <translation>缓动：匀速(&amp;S)</translation>
    </message>
    <message>
        <source>Easing: Speeding &amp;Up</source>
        <translation>缓动：加速(&amp;U)</translation>
    </message>
    <message>
        <source>Easing: Slowing &amp;Down</source>
        <translation>缓动：减速(&amp;D)</translation>
    </message>
    <message>
        <source>Easing: Soft &amp;Ends</source>
        <translation>缓动：缓入缓出(&amp;E)</translation>
    </message>
    <message>
        <source>Easing: &amp;Overshooting</source>
        <translation>缓动：过冲(&amp;O)</translation>
    </message>
    <message>
        <source>Show &amp;Jaggies</source>
        <translation>显示锯齿(&amp;J)</translation>
    </message>
    <message>
        <source>Make &amp;Worksheets…</source>
        <translation>生成练习卷(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Mark a Class…</source>
        <translation>批改全班(&amp;M)…</translation>
    </message>
    <message>
        <source>Double: the line is whole without this pixel</source>
        <translation>多余像素：没有它线条依然完整</translation>
    </message>
    <message>
        <source>Jaggy: runs %1 → %2</source>
        <translation>锯齿：段 %1 → %2</translation>
    </message>
    <message>
        <source>Transparent counts as</source>
        <translation>透明视为</translation>
    </message>
    <message>
        <source>“%1” is a shape layer, and this tool paints pixels.</source>
        <translation>“%1”是形状图层，而此工具绘制的是像素。</translation>
    </message>
    <message>
        <source>A new layer above it leaves the shapes as they are.</source>
        <translation>在其上方新建图层可使形状保持不变。</translation>
    </message>
    <message>
        <source>Rasterising turns its shapes and tweens into ordinary pixels.</source>
        <translation>栅格化会将其形状和补间转为普通像素。</translation>
    </message>
    <message>
        <source>New Layer</source>
        <translation>新建图层</translation>
    </message>
    <message>
        <source>Rasterise</source>
        <translation>栅格化</translation>
    </message>
    <message>
        <source>&amp;Frames between the keys:</source>
        <translation>关键帧之间的帧数(&amp;F)：</translation>
    </message>
    <message>
        <source>The panel now follows %1.</source>
        <translation>面板现已改用 %1。</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>原理</translation>
    </message>
    <message>
        <source>The sheets and the key are in “%1”.</source>
        <translation>练习卷和参考答案位于“%1”。</translation>
    </message>
    <message>
        <source>This result has no pixels on the canvas.</source>
        <translation>此结果在画布上没有像素。</translation>
    </message>
    <message>
        <source>The canvas has a clean curve, which differs a little from this textbook figure.</source>
        <translation>画布上是整洁曲线，与此教科书图形略有不同。</translation>
    </message>
    <message>
        <source>Exact and clean pixels</source>
        <translation>精确像素与整洁像素</translation>
    </message>
    <message>
        <source>Exact runs: %1. Clean runs: %2.</source>
        <translation>精确的段：%1。整洁的段：%2。</translation>
    </message>
    <message>
        <source>The exact and the clean curve have the same pixels.</source>
        <translation>精确曲线与整洁曲线的像素相同。</translation>
    </message>
    <message>
        <source>Jaggies: %1 exact, %2 clean. A jaggy is a run whose length is out of order. The orange pixels differ.</source>
        <translation>锯齿：精确 %1 处，整洁 %2 处。锯齿是长度不合顺序的段。橙色像素为不同之处。</translation>
    </message>
    <message>
        <source>Clean · jaggies: %1</source>
        <translation>整洁 · 锯齿：%1</translation>
    </message>
    <message>
        <source>Exact · jaggies: %1</source>
        <translation>精确 · 锯齿：%1</translation>
    </message>
    <message>
        <source>step</source>
        <translation>步</translation>
    </message>
    <message>
        <source>true line − pixel, in pixels</source>
        <translation>理想直线 − 像素，以像素计</translation>
    </message>
    <message>
        <source>points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>主题</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>成绩</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>学生</translation>
    </message>
    <message>
        <source>Score, %</source>
        <translation>得分，%</translation>
    </message>
    <message>
        <source>First mistake</source>
        <translation>第一个错误</translation>
    </message>
    <message>
        <source>The marks are in “%1”.</source>
        <translation>成绩位于“%1”。</translation>
    </message>
    <message>
        <source>The feedback sheets are in “%1”.</source>
        <translation>反馈单位于“%1”。</translation>
    </message>
    <message numerus="yes">
        <source>%n feedback sheet(s) could not be written.</source>
        <translation>
            <numerusform>有 %n 张反馈单无法写入。</numerusform>
        </translation>
    </message>
    <message>
        <source>Accept &amp;only %1</source>
        <translation>仅接受 %1(&amp;O)</translation>
    </message>
    <message>
        <source>A worksheet’s &amp;key:</source>
        <translation>练习卷的参考答案(&amp;K)：</translation>
    </message>
    <message>
        <source>Folder of answers</source>
        <translation>答卷文件夹</translation>
    </message>
    <message>
        <source>File for the marks</source>
        <translation>成绩文件</translation>
    </message>
    <message>
        <source>Mark a Class</source>
        <translation>批改全班</translation>
    </message>
    <message>
        <source>The &amp;exercise in the panel:</source>
        <translation>面板中的练习(&amp;E)：</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>&amp;Mark</source>
        <translation>批改(&amp;M)</translation>
    </message>
    <message>
        <source>Folder of &amp;answers:</source>
        <translation>答卷文件夹(&amp;A)：</translation>
    </message>
    <message>
        <source>&amp;Save the marks as:</source>
        <translation>成绩另存为(&amp;S)：</translation>
    </message>
    <message>
        <source>&amp;Feedback sheets:</source>
        <translation>反馈单(&amp;F)：</translation>
    </message>
    <message>
        <source>Replace these files?</source>
        <translation>替换这些文件吗？</translation>
    </message>
    <message>
        <source>Marking…</source>
        <translation>正在批改…</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>浏览…</translation>
    </message>
    <message>
        <source>Browse: %1</source>
        <translation>浏览：%1</translation>
    </message>
    <message>
        <source>Work out the value first. It chooses the pixel.</source>
        <translation>请先算出判别值，由它决定像素。</translation>
    </message>
    <message>
        <source>Choose a shape, or press New Exercise. Then work out each value, and the pixel or the point that follows from it.</source>
        <translation>选择一个形状或点击“新练习”，然后算出每个值及由此得到的像素或点。</translation>
    </message>
    <message>
        <source>This step as PDF</source>
        <translation>此步存为 PDF</translation>
    </message>
    <message>
        <source>This step as SVG</source>
        <translation>此步存为 SVG</translation>
    </message>
    <message>
        <source>This step as PNG</source>
        <translation>此步存为 PNG</translation>
    </message>
    <message>
        <source>All steps as GIF</source>
        <translation>所有步骤存为 GIF</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>From a &amp;list of names:</source>
        <translation>按名单(&amp;L)：</translation>
    </message>
    <message>
        <source>List of names</source>
        <translation>名单</translation>
    </message>
    <message>
        <source>Folder for the worksheet</source>
        <translation>练习卷文件夹</translation>
    </message>
    <message>
        <source>Make Worksheets</source>
        <translation>生成练习卷</translation>
    </message>
    <message>
        <source>Each student gets a different exercise like the one in the panel, with as many steps.</source>
        <translation>每位学生会得到一道不同的练习，与面板中的同类且步数相同。</translation>
    </message>
    <message>
        <source>&amp;Numbered sheets:</source>
        <translation>按编号(&amp;N)：</translation>
    </message>
    <message>
        <source>Number of sheets</source>
        <translation>练习卷份数</translation>
    </message>
    <message>
        <source>The same seed gives the same exercises.</source>
        <translation>相同的种子生成相同的练习。</translation>
    </message>
    <message>
        <source>See&amp;d:</source>
        <translation>种子(&amp;D)：</translation>
    </message>
    <message>
        <source>Save in the &amp;folder:</source>
        <translation>保存到文件夹(&amp;F)：</translation>
    </message>
    <message>
        <source>Making worksheets…</source>
        <translation>正在生成练习卷…</translation>
    </message>
    <message>
        <source>Size for “%1”</source>
        <translation>“%1”的尺寸</translation>
    </message>
    <message>
        <source>Shape: %1</source>
        <translation>形状：%1</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>No stroke</source>
        <translation>无描边</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>精确</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Antialias</source>
        <translation>反走样</translation>
    </message>
    <message>
        <source>Draw Wu&apos;s line: two pixels at each step share the colour.</source>
        <translation>绘制 Wu 直线：每一步由两个像素分担颜色。</translation>
    </message>
    <message>
        <source>A shape layer has only hard edges. Choose a pixel layer to antialias.</source>
        <translation>形状图层只有硬边缘。要反走样，请选择像素图层。</translation>
    </message>
    <message>
        <source>Clean</source>
        <translation>整洁</translation>
    </message>
    <message>
        <source>Repair the doubles and jaggies of a stroke when it ends.</source>
        <translation>笔画结束时修复其多余像素和锯齿。</translation>
    </message>
    <message>
        <source>Take the nearest pixels, jaggies and all. Otherwise curves are drawn clean.</source>
        <translation>取最近的像素，保留锯齿。否则绘制整洁曲线。</translation>
    </message>
    <message>
        <source>%1, frame %2, in-between</source>
        <translation>%1，第 %2 帧，中间帧</translation>
    </message>
    <message>
        <source>%1, frame %2, key</source>
        <translation>%1，第 %2 帧，关键帧</translation>
    </message>
    <message>
        <source>The sheet asks for the decision value too. Steps without it: %1.</source>
        <translation>练习卷还要求写出判别值。缺少它的步：%1。</translation>
    </message>
    <message>
        <source>The sheet asks for the running value too. Steps without it: %1.</source>
        <translation>练习卷还要求写出累加值。缺少它的步：%1。</translation>
    </message>
    <message>
        <source>with numbers not checked: %1</source>
        <translation>含未检查的数：%1</translation>
    </message>
    <message>
        <source>Its name matches nobody in the key. Rename it after its student, or its sheet’s number alone.</source>
        <translation>文件名与参考答案中的任何人都不匹配。请用学生姓名或仅用练习卷编号重命名。</translation>
    </message>
    <message>
        <source>Antialiased line</source>
        <translation>反走样直线</translation>
    </message>
    <message>
        <source>A shallow line</source>
        <translation>平缓的直线</translation>
    </message>
    <message>
        <source>A steep line, with a tie at every other step</source>
        <translation>每隔一步出现平局的陡峭直线</translation>
    </message>
    <message>
        <source>Ends between pixels</source>
        <translation>端点在像素之间</translation>
    </message>
    <message>
        <source>A flat line between two rows</source>
        <translation>两行之间的水平线</translation>
    </message>
    <message>
        <source>Antialiased line from %1 to %2</source>
        <translation>从 %1 到 %2 的反走样直线</translation>
    </message>
    <message>
        <source>Wu</source>
        <translation>Wu</translation>
    </message>
    <message>
        <source>Explain the Antialiasing</source>
        <translation>讲解反走样</translation>
    </message>
    <message>
        <source>The point at t = %1 is %2, both by de Casteljau (interpolations: %3) and by Bernstein (weights: %4).</source>
        <translation>t = %1 处的点是 %2，de Casteljau（插值 %3 次）与 Bernstein（权重 %4 个）结果相同。</translation>
    </message>
    <message>
        <source>Line clipping</source>
        <translation>直线裁剪</translation>
    </message>
    <message>
        <source>Both ends outside</source>
        <translation>两端都在外</translation>
    </message>
    <message>
        <source>One end inside</source>
        <translation>一端在内</translation>
    </message>
    <message>
        <source>Four cuts</source>
        <translation>四次裁剪</translation>
    </message>
    <message>
        <source>Wholly inside</source>
        <translation>完全在内</translation>
    </message>
    <message>
        <source>Rejected at once</source>
        <translation>直接舍弃</translation>
    </message>
    <message>
        <source>Missing a corner</source>
        <translation>从角外掠过</translation>
    </message>
    <message>
        <source>Along an edge</source>
        <translation>沿着边界</translation>
    </message>
    <message>
        <source>Pixels that rounding moves</source>
        <translation>因舍入而移动的像素</translation>
    </message>
    <message>
        <source>Line from %1 to %2 in the window %3</source>
        <translation>窗口 %3 中从 %1 到 %2 的直线</translation>
    </message>
    <message>
        <source>clip-line takes cohen-sutherland, liang-barsky or clip-then-round.</source>
        <translation>clip-line 可使用 cohen-sutherland、liang-barsky 或 clip-then-round。</translation>
    </message>
    <message>
        <source>One end outside</source>
        <translation>一端在外</translation>
    </message>
    <message>
        <source>No part of the line is in the window.</source>
        <translation>直线完全不在窗口内。</translation>
    </message>
    <message>
        <source>Only the point %1 is in the window.</source>
        <translation>只有点 %1 在窗口内。</translation>
    </message>
    <message>
        <source>The part from %1 to %2 is in the window.</source>
        <translation>从 %1 到 %2 的部分在窗口内。</translation>
    </message>
    <message>
        <source>Both methods agree. Divisions: Cohen–Sutherland %1, Liang–Barsky %2.</source>
        <translation>两种方法结果一致。除法次数：Cohen–Sutherland %1，Liang–Barsky %2。</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>已舍弃</translation>
    </message>
    <message>
        <source>In the window</source>
        <translation>窗口内</translation>
    </message>
    <message>
        <source>accept</source>
        <translation>接受</translation>
    </message>
    <message>
        <source>reject</source>
        <translation>舍弃</translation>
    </message>
    <message>
        <source>The fractions of the crossings were cut off. Keep them until the end.</source>
        <translation>交点的小数部分被截掉了。请保留到最后。</translation>
    </message>
    <message>
        <source>The formula for x was begun from y. It is x = x₀ + (y − y₀)·Δx / Δy.</source>
        <translation>x 的公式误从 y 起算。应为 x = x₀ + (y − y₀)·Δx / Δy。</translation>
    </message>
    <message>
        <source>x_max and y_max were exchanged.</source>
        <translation>x_max 和 y_max 弄反了。</translation>
    </message>
    <message>
        <source>The window is empty: %1 is %2, which is less than %3, %4. Give it as XMIN YMIN XMAX YMAX.</source>
        <translation>窗口为空：%1 为 %2，小于 %3（%4）。请按 XMIN YMIN XMAX YMAX 给出。</translation>
    </message>
    <message>
        <source>Explain the Clipping</source>
        <translation>讲解裁剪</translation>
    </message>
    <message>
        <source>As in the textbooks, “top” is the edge with the greatest y. On the canvas that is the lower one.</source>
        <translation>与教科书一致，“上”指 y 最大的边界。在画布上它位于下方。</translation>
    </message>
    <message>
        <source>The first crossing is on the line from %1 to %2.</source>
        <translation>第一个交点在从 %1 到 %2 的直线上。</translation>
    </message>
    <message>
        <source>The %1 edge</source>
        <translation>%1边界</translation>
    </message>
    <message>
        <source>Every point of a line has gone the same share of Δx as of Δy</source>
        <translation>直线上每一点走过的 Δx 与 Δy 的比例相同</translation>
    </message>
    <message>
        <source>An edge fixes one coordinate, so solve for the other</source>
        <translation>边界确定了一个坐标，由此解出另一个</translation>
    </message>
    <message>
        <source>left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>bottom</source>
        <translation>下</translation>
    </message>
    <message>
        <source>top</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Polygon clipping</source>
        <translation>多边形裁剪</translation>
    </message>
    <message>
        <source>A triangle</source>
        <translation>三角形</translation>
    </message>
    <message>
        <source>A diamond over every edge</source>
        <translation>越过每条边界的菱形</translation>
    </message>
    <message>
        <source>Concave, cut in two</source>
        <translation>凹多边形，裁成两块</translation>
    </message>
    <message>
        <source>Crossing itself</source>
        <translation>自相交</translation>
    </message>
    <message>
        <source>Around the window</source>
        <translation>包围窗口</translation>
    </message>
    <message>
        <source>A vertex on an edge</source>
        <translation>顶点在边界上</translation>
    </message>
    <message>
        <source>Polygon %1 in the window %2</source>
        <translation>窗口 %2 中的多边形 %1</translation>
    </message>
    <message>
        <source>Clip the line, round its new ends, and draw between them by Bresenham’s method. Compare that with the whole line’s pixels in the window.</source>
        <translation>裁剪直线，将新端点舍入，再用 Bresenham 算法在其间绘制。将结果与整条直线在窗口内的像素比较。</translation>
    </message>
    <message>
        <source>Squares are the whole line’s pixels, and dots those drawn between the rounded ends. Red frames mark the ones that differ.</source>
        <translation>方块是整条直线的像素，圆点是在舍入后的端点间绘制的像素。红框标出不同之处。</translation>
    </message>
    <message>
        <source>Rounding changes no pixel.</source>
        <translation>舍入未改变任何像素。</translation>
    </message>
    <message>
        <source>Rounding the clipped ends changes the line. Pixels lost: %1 of %2; gained: %3. Exact clipping keeps the whole line’s decision value, and changes none.</source>
        <translation>对裁剪后的端点舍入会改变直线。%2 个像素中丢失 %1 个，新增 %3 个。精确裁剪沿用整条直线的判别值，不改变任何像素。</translation>
    </message>
    <message>
        <source>The whole line is drawn between the pixels nearest its ends.</source>
        <translation>整条直线绘制在离其两端最近的像素之间。</translation>
    </message>
    <message>
        <source>The table has the first %1 of the %2 steps that differ.</source>
        <translation>表格列出了 %2 个不同步骤中的前 %1 个。</translation>
    </message>
    <message>
        <source>The plot has the first %1 pixels.</source>
        <translation>图中显示前 %1 个像素。</translation>
    </message>
    <message>
        <source>Exact clipping</source>
        <translation>精确裁剪</translation>
    </message>
    <message>
        <source>Clipped, then rounded</source>
        <translation>先裁剪后舍入</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>有变化</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>端点</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>End</source>
        <translation>端点</translation>
    </message>
    <message>
        <source>Clipped</source>
        <translation>裁剪后</translation>
    </message>
    <message>
        <source>Rounded</source>
        <translation>舍入后</translation>
    </message>
    <message>
        <source>After clipping, %1 is at %2. The nearest pixel is %3.</source>
        <translation>裁剪后 %1 位于 %2。最近的像素是 %3。</translation>
    </message>
    <message>
        <source>Pixels that change</source>
        <translation>变化的像素</translation>
    </message>
    <message>
        <source>At %1 = %2, rounding loses %3 and gains %4.</source>
        <translation>在 %1 = %2 处，舍入丢失 %3，新增 %4。</translation>
    </message>
    <message>
        <source>Clip, then round</source>
        <translation>先裁剪后舍入</translation>
    </message>
    <message>
        <source>Code bits</source>
        <translation>编码位</translation>
    </message>
    <message>
        <source>bits top–bottom–right–left</source>
        <translation>位序 上–下–右–左</translation>
    </message>
    <message>
        <source>bits top–right–left–bottom</source>
        <translation>位序 上–右–左–下</translation>
    </message>
    <message>
        <source>Cuts</source>
        <translation>裁剪</translation>
    </message>
    <message>
        <source>top and bottom cut first</source>
        <translation>先裁上下</translation>
    </message>
    <message>
        <source>left and right cut first</source>
        <translation>先裁左右</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>区域码</translation>
    </message>
    <message>
        <source>Code of P₀</source>
        <translation>P₀ 的区域码</translation>
    </message>
    <message>
        <source>Code of P₁</source>
        <translation>P₁ 的区域码</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>边</translation>
    </message>
    <message>
        <source>New point</source>
        <translation>新点</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>区域码</translation>
    </message>
    <message>
        <source>A code has a 1 for each edge that a point is beyond (%1)</source>
        <translation>点在哪条边界之外，区域码的对应位就为 1（%1）</translation>
    </message>
    <message>
        <source>Accept if both are 0000, reject if their AND is not, else cut (%1)</source>
        <translation>两者都是 0000 则接受，其 AND 不是 0000 则舍弃，否则裁剪（%1）</translation>
    </message>
    <message>
        <source>The codes alone decide this line.</source>
        <translation>仅凭区域码即可判定这条直线。</translation>
    </message>
    <message>
        <source>If both ends are beyond one edge, so is all that lies between them</source>
        <translation>若两端都在同一边界之外，则其间各点也都在外</translation>
    </message>
    <message>
        <source>Each region has its code. Blue is what is left of the line, and orange the edge that has just cut it.</source>
        <translation>每个区域都有区域码。蓝色是直线的剩余部分，橙色是刚裁剪它的边界。</translation>
    </message>
    <message>
        <source>The code does not fit the point.</source>
        <translation>区域码与该点不符。</translation>
    </message>
    <message>
        <source>cut</source>
        <translation>裁剪</translation>
    </message>
    <message>
        <source>%1 is in the window, so its code is 0000.</source>
        <translation>%1 在窗口内，因此区域码为 0000。</translation>
    </message>
    <message>
        <source>%1 is outside (%2), so its code is %3.</source>
        <translation>%1 在窗口外（%2），因此区域码为 %3。</translation>
    </message>
    <message>
        <source>Both codes are 0000: accept.</source>
        <translation>两个区域码都是 0000：接受。</translation>
    </message>
    <message>
        <source>The AND is 0000, but an end is outside: cut.</source>
        <translation>AND 为 0000，但有端点在外：裁剪。</translation>
    </message>
    <message>
        <source>The AND is %1, so both ends are beyond one edge: reject.</source>
        <translation>AND 为 %1，因此两端都在同一边界之外：舍弃。</translation>
    </message>
    <message>
        <source>Move %1 to the %2 edge: %3.</source>
        <translation>将 %1 移到%2边界：%3。</translation>
    </message>
    <message>
        <source>Cohen–Sutherland</source>
        <translation>Cohen–Sutherland</translation>
    </message>
    <message>
        <source>Double steps</source>
        <translation>双步</translation>
    </message>
    <message>
        <source>pattern</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>pixel 1</source>
        <translation>像素 1</translation>
    </message>
    <message>
        <source>pixel 2</source>
        <translation>像素 2</translation>
    </message>
    <message>
        <source>A flat step is %1, and a diagonal one also %2</source>
        <translation>平步为 %1，斜步还要 %2</translation>
    </message>
    <message>
        <source>Pattern 1 is flat, flat; 2 is flat, diagonal; 3 is diagonal, flat; 4 is diagonal, diagonal</source>
        <translation>模式 1 为平、平；2 为平、斜；3 为斜、平；4 为斜、斜</translation>
    </message>
    <message>
        <source>Of the four patterns of two steps, a line uses at most three. Bresenham&apos;s decision value p for the second step tells the commonest from the others.</source>
        <translation>两步的四种模式中，一条直线最多用到三种。第二步的 Bresenham 判别值 p 可将最常见的模式与其他模式区分开。</translation>
    </message>
    <message>
        <source>The first step is usually flat, or usually diagonal, and adds c to p</source>
        <translation>第一步通常是平步（或通常是斜步），并使 p 加上 c</translation>
    </message>
    <message>
        <source>D = p + c then decides the second step, and p₀ = 2b − a</source>
        <translation>于是 D = p + c 决定第二步，且 p₀ = 2b − a</translation>
    </message>
    <message>
        <source>Two usual steps add c twice</source>
        <translation>两个常见步共加两次 c</translation>
    </message>
    <message>
        <source>Otherwise p = D − c says which step is diagonal, and there is one of each</source>
        <translation>否则平步、斜步各一，由 p = D − c 决定哪一步是斜步</translation>
    </message>
    <message>
        <source>Each pass draws two pixels, in one of four patterns.</source>
        <translation>每轮按四种模式之一绘制两个像素。</translation>
    </message>
    <message>
        <source>%1, so pattern %2: %3. The next D is %4 %5 = %6.</source>
        <translation>%1，因此为模式 %2：%3。下一个 D 为 %4 %5 = %6。</translation>
    </message>
    <message>
        <source>%1 %2 0 and D %3 %4</source>
        <translation>%1 %2 0 且 D %3 %4</translation>
    </message>
    <message>
        <source>two flat steps</source>
        <translation>两个平步</translation>
    </message>
    <message>
        <source>two diagonal steps</source>
        <translation>两个斜步</translation>
    </message>
    <message>
        <source>flat, then diagonal</source>
        <translation>先平后斜</translation>
    </message>
    <message>
        <source>diagonal, then flat</source>
        <translation>先斜后平</translation>
    </message>
    <message>
        <source>One step is left. %1 %2 %3, so it is flat.</source>
        <translation>还剩一步。%1 %2 %3，因此是平步。</translation>
    </message>
    <message>
        <source>One step is left. %1 %2 %3, so it is diagonal.</source>
        <translation>还剩一步。%1 %2 %3，因此是斜步。</translation>
    </message>
    <message>
        <source>Faster lines</source>
        <translation>快速画线</translation>
    </message>
    <message>
        <source>Runs of two lengths</source>
        <translation>两种长度的段</translation>
    </message>
    <message>
        <source>Long runs, where run-slice gains most</source>
        <translation>长段，行程切片法收益最大</translation>
    </message>
    <message>
        <source>Nearly diagonal, where it gains least</source>
        <translation>接近对角线，收益最小</translation>
    </message>
    <message>
        <source>A steep line with ties</source>
        <translation>有平局的陡峭直线</translation>
    </message>
    <message>
        <source>A line for which 8 bits are too few</source>
        <translation>8 位不够用的直线</translation>
    </message>
    <message>
        <source>Run-slice</source>
        <translation>行程切片法</translation>
    </message>
    <message>
        <source>Double-step</source>
        <translation>双步法</translation>
    </message>
    <message>
        <source>Fixed point</source>
        <translation>定点数</translation>
    </message>
    <message>
        <source>passes</source>
        <translation>轮数</translation>
    </message>
    <message>
        <source>tests</source>
        <translation>判断</translation>
    </message>
    <message>
        <source>shifts</source>
        <translation>移位</translation>
    </message>
    <message>
        <source>additions: %1</source>
        <translation>加法：%1</translation>
    </message>
    <message>
        <source>comparisons: %1</source>
        <translation>比较：%1</translation>
    </message>
    <message>
        <source>multiplications: %1</source>
        <translation>乘法：%1</translation>
    </message>
    <message>
        <source>shifts: %1</source>
        <translation>移位：%1</translation>
    </message>
    <message>
        <source>divisions: %1</source>
        <translation>除法：%1</translation>
    </message>
    <message>
        <source>algorithm</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>运算次数</translation>
    </message>
    <message>
        <source>%1 – %2.</source>
        <translation>%1 – %2。</translation>
    </message>
    <message>
        <source>The pixels are Bresenham&apos;s.</source>
        <translation>像素与 Bresenham 的相同。</translation>
    </message>
    <message>
        <source>Pixels that are not Bresenham&apos;s, for lack of bits: %1.</source>
        <translation>因位数不足而与 Bresenham 不同的像素：%1。</translation>
    </message>
    <message>
        <source>%1 – %2. Bresenham – %3.</source>
        <translation>%1 – %2。Bresenham – %3。</translation>
    </message>
    <message>
        <source>this pass</source>
        <translation>本轮</translation>
    </message>
    <message>
        <source>not Bresenham&apos;s</source>
        <translation>与 Bresenham 不同</translation>
    </message>
    <message>
        <source>Edges count for</source>
        <translation>边的有效范围</translation>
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
        <translation>左 ≤ x &lt; 右</translation>
    </message>
    <message>
        <source>left ≤ x ≤ right</source>
        <translation>左 ≤ x ≤ 右</translation>
    </message>
    <message>
        <source>rounded ends</source>
        <translation>端点舍入</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>邻域</translation>
    </message>
    <message>
        <source>four ways</source>
        <translation>四连通</translation>
    </message>
    <message>
        <source>eight ways</source>
        <translation>八连通</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>顺序</translation>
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
        <translation>实现</translation>
    </message>
    <message>
        <source>by recursion</source>
        <translation>用递归</translation>
    </message>
    <message>
        <source>with a stack</source>
        <translation>用栈</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>精度</translation>
    </message>
    <message>
        <source>32 bits of fraction</source>
        <translation>32 位小数</translation>
    </message>
    <message>
        <source>16 bits of fraction</source>
        <translation>16 位小数</translation>
    </message>
    <message>
        <source>8 bits of fraction</source>
        <translation>8 位小数</translation>
    </message>
    <message>
        <source>sum</source>
        <translation>sum</translation>
    </message>
    <message>
        <source>whole part</source>
        <translation>整数部分</translation>
    </message>
    <message>
        <source>pixel</source>
        <translation>像素</translation>
    </message>
    <message>
        <source>one</source>
        <translation>one</translation>
    </message>
    <message>
        <source>The sum is the true line plus a half, so its whole part is the nearest pixel. The slope is a little too large, but on a short enough line that never reaches the next whole number.</source>
        <translation>累加和等于理想直线加二分之一，因此其整数部分就是最近的像素。斜率略微偏大，但只要直线足够短，误差就不会达到下一个整数。</translation>
    </message>
    <message>
        <source>After k steps, Bresenham has moved by the whole part of</source>
        <translation>k 步之后，Bresenham 的移动量是下式的整数部分</translation>
    </message>
    <message>
        <source>That is whole, or short of the next whole number by at least</source>
        <translation>它要么是整数，要么与下一个整数至少相差</translation>
    </message>
    <message>
        <source>Each step adds at most 1 / one too much, so all add at most</source>
        <translation>每步最多多加 1 / one，因此总共最多多加</translation>
    </message>
    <message>
        <source>The pixels are certain to be Bresenham&apos;s while</source>
        <translation>满足下式时，像素必与 Bresenham 的相同</translation>
    </message>
    <message>
        <source>No pass makes a test, so the processor has no branch to guess wrongly.</source>
        <translation>每轮都不做判断，因此处理器不会出现分支预测错误。</translation>
    </message>
    <message>
        <source>%1 bits are certain to be enough only for %2 steps.</source>
        <translation>%1 位只能保证 %2 步内够用。</translation>
    </message>
    <message>
        <source>sum = %1 = %2, which stands for %3. Its whole part, %4, gives %5.</source>
        <translation>sum = %1 = %2，表示 %3。由其整数部分 %4 得到 %5。</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>边</translation>
    </message>
    <message>
        <source>The line is</source>
        <translation>直线走向</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>u₁ is the greatest of 0 and each q/p with p &lt; 0. u₂ is the least of 1 and each q/p with p &gt; 0. Reject if u₁ &gt; u₂, or if an edge has p = 0 and q &lt; 0.</source>
        <translation>u₁ 取 0 与所有 p &lt; 0 的 q/p 中的最大值。u₂ 取 1 与所有 p &gt; 0 的 q/p 中的最小值。若 u₁ &gt; u₂，或某边界有 p = 0 且 q &lt; 0，则舍弃。</translation>
    </message>
    <message>
        <source>As u goes from 0 to 1, P(u) goes from P₀ to P₁.</source>
        <translation>当 u 从 0 变到 1 时，P(u) 从 P₀ 移到 P₁。</translation>
    </message>
    <message>
        <source>Left, right, bottom, top</source>
        <translation>左、右、下、上</translation>
    </message>
    <message>
        <source>A point of the line is in the window where four inequalities hold</source>
        <translation>四个不等式都成立时，直线上的点在窗口内</translation>
    </message>
    <message>
        <source>All four have one form</source>
        <translation>四者形式相同</translation>
    </message>
    <message>
        <source>Dividing by a negative p turns the sign round, and gives a lower limit</source>
        <translation>除以负的 p 使不等号反向，得到下界</translation>
    </message>
    <message>
        <source>Blue is the part from u₁ to u₂ so far. Orange is the edge at hand, and the place where the line meets it.</source>
        <translation>蓝色是目前从 u₁ 到 u₂ 的部分。橙色是当前边界及直线与它的交点。</translation>
    </message>
    <message>
        <source>The sign is wrong: here p = %1 and q = %2.</source>
        <translation>符号有误：此处 p = %1，q = %2。</translation>
    </message>
    <message>
        <source>That is p/q. The ratio is q/p.</source>
        <translation>那是 p/q。比值应为 q/p。</translation>
    </message>
    <message>
        <source>entering</source>
        <translation>进入</translation>
    </message>
    <message>
        <source>leaving</source>
        <translation>离开</translation>
    </message>
    <message>
        <source>parallel</source>
        <translation>平行</translation>
    </message>
    <message>
        <source>The line is parallel to this edge, and outside it.</source>
        <translation>直线与此边界平行，且在其外侧。</translation>
    </message>
    <message>
        <source>The line is parallel to this edge, and inside it.</source>
        <translation>直线与此边界平行，且在其内侧。</translation>
    </message>
    <message>
        <source>p &lt; 0, so the line enters at u = %1, and u₁ is %2.</source>
        <translation>p &lt; 0，因此直线在 u = %1 处进入，u₁ 为 %2。</translation>
    </message>
    <message>
        <source>p &gt; 0, so the line leaves at u = %1, and u₂ is %2.</source>
        <translation>p &gt; 0，因此直线在 u = %1 处离开，u₂ 为 %2。</translation>
    </message>
    <message>
        <source>An edge has p = 0 and q &lt; 0, so the line is wholly beyond it: reject.</source>
        <translation>某边界有 p = 0 且 q &lt; 0，因此直线完全在其外侧：舍弃。</translation>
    </message>
    <message>
        <source>u₁ = %1 is greater than u₂ = %2: it leaves before it enters, so reject.</source>
        <translation>u₁ = %1 大于 u₂ = %2：尚未进入就已离开，因此舍弃。</translation>
    </message>
    <message>
        <source>u₁ = %1 is not greater than u₂ = %2: accept the part between them.</source>
        <translation>u₁ = %1 不大于 u₂ = %2：接受两者之间的部分。</translation>
    </message>
    <message>
        <source>Liang–Barsky</source>
        <translation>Liang–Barsky</translation>
    </message>
    <message>
        <source>Polygon filling</source>
        <translation>多边形填充</translation>
    </message>
    <message>
        <source>The polygon is %1 rows high, and at most %2 can be traced.</source>
        <translation>多边形高 %1 行，而最多只能演算 %2 行。</translation>
    </message>
    <message>
        <source>Concave Polygon</source>
        <translation>凹多边形</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>三角形</translation>
    </message>
    <message>
        <source>Star: Even-Odd or Non-Zero</source>
        <translation>星形：奇偶或非零</translation>
    </message>
    <message>
        <source>Horizontal Edges</source>
        <translation>水平边</translation>
    </message>
    <message>
        <source>Fill a polygon of %1 vertices</source>
        <translation>填充有 %1 个顶点的多边形</translation>
    </message>
    <message>
        <source>Fill the polygon %1</source>
        <translation>填充多边形 %1</translation>
    </message>
    <message>
        <source>Scan line, even-odd</source>
        <translation>扫描线，奇偶规则</translation>
    </message>
    <message>
        <source>Scan line, non-zero</source>
        <translation>扫描线，非零规则</translation>
    </message>
    <message>
        <source>Explain the Fill</source>
        <translation>讲解填充</translation>
    </message>
    <message>
        <source>The canvas also paints the pixels of the outline.</source>
        <translation>画布还会绘制轮廓上的像素。</translation>
    </message>
    <message>
        <source>Concave polygon</source>
        <translation>凹多边形</translation>
    </message>
    <message>
        <source>Self-crossing polygon</source>
        <translation>自相交多边形</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>段</translation>
    </message>
    <message>
        <source>length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>run(n) draws n pixels in line, and then %1 and %2</source>
        <translation>run(n) 连续绘制 n 个像素，然后 %1 且 %2</translation>
    </message>
    <message>
        <source>Bresenham asks at every pixel whether the run ends. Run-slice works out where it ends, which leaves only two lengths to choose from.</source>
        <translation>Bresenham 在每个像素处判断该段是否结束。行程切片法直接算出结束位置，只需在两种长度中选择。</translation>
    </message>
    <message>
        <source>Run j ends where the line is halfway to the next</source>
        <translation>第 j 段在直线到达与下一段的正中间处结束</translation>
    </message>
    <message>
        <source>Those places are evenly spaced</source>
        <translation>这些位置是等间距的</translation>
    </message>
    <message>
        <source>With n pixels drawn, scale what is left by 2b</source>
        <translation>绘制 n 个像素后，将余量乘以 2b</translation>
    </message>
    <message>
        <source>A run of q leaves r / b more</source>
        <translation>长为 q 的段使余量增加 r / b</translation>
    </message>
    <message>
        <source>If that reaches past a pixel, the run takes it too</source>
        <translation>若余量越过一个像素，该段就把它也包含进来</translation>
    </message>
    <message>
        <source>Each pass draws a whole run. Between the first and the last, runs have only two lengths.</source>
        <translation>每轮绘制一整段。除首段和末段外，各段只有两种长度。</translation>
    </message>
    <message>
        <source>The first run is about half as long as the others: n = %1 = %2. Then e = a − 2bn = %3.</source>
        <translation>首段约为其他段的一半长：n = %1 = %2。于是 e = a − 2bn = %3。</translation>
    </message>
    <message>
        <source>e = %1, so the run is short: q = %2.</source>
        <translation>e = %1，因此是短段：q = %2。</translation>
    </message>
    <message>
        <source>e = %1, so the run is long: q + 1 = %2. Taking 2b from e leaves %3.</source>
        <translation>e = %1，因此是长段：q + 1 = %2。e 减去 2b 后为 %3。</translation>
    </message>
    <message>
        <source>This run goes to the end of the line, so its length is %1.</source>
        <translation>此段直达直线终点，因此长度为 %1。</translation>
    </message>
    <message>
        <source>%1 was stepped with the wrong sign: its 1/m is %2.</source>
        <translation>%1 步进时符号有误：其 1/m 为 %2。</translation>
    </message>
    <message>
        <source>%1 was stepped by m, and not by 1/m = %2.</source>
        <translation>%1 按 m 步进了，而应按 1/m = %2。</translation>
    </message>
    <message>
        <source>%1 was stepped before its row was filled.</source>
        <translation>%1 在该行填充之前就步进了。</translation>
    </message>
    <message>
        <source>That is x at y max. An edge begins at its end with the smaller y.</source>
        <translation>那是 y max 处的 x。边从 y 较小的一端开始。</translation>
    </message>
    <message>
        <source>The sign is wrong: Δx and Δy must be taken in the same direction.</source>
        <translation>符号有误：Δx 和 Δy 必须按同一方向计算。</translation>
    </message>
    <message>
        <source>That is m = Δy/Δx. From row to row, x changes by Δx/Δy.</source>
        <translation>那是 m = Δy/Δx。每换一行，x 变化 Δx/Δy。</translation>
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
        <translation>y min 处的 x</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Edge table</source>
        <translation>边表</translation>
    </message>
    <message>
        <source>Every edge is horizontal, so the table is empty.</source>
        <translation>所有边都是水平的，因此边表为空。</translation>
    </message>
    <message>
        <source>%1 begins at %2, and has Δx = %3 and Δy = %4, so 1/m = Δx/Δy = %5.</source>
        <translation>%1 始于 %2，Δx = %3，Δy = %4，因此 1/m = Δx/Δy = %5。</translation>
    </message>
    <message>
        <source>Active edges</source>
        <translation>活性边</translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation>交点</translation>
    </message>
    <message>
        <source>Winding</source>
        <translation>环绕数</translation>
    </message>
    <message>
        <source>Pixels (first, last)</source>
        <translation>像素（首，末）</translation>
    </message>
    <message>
        <source>Scan lines</source>
        <translation>扫描线</translation>
    </message>
    <message>
        <source>Drop %1.</source>
        <translation>删除 %1。</translation>
    </message>
    <message>
        <source>Add %1.</source>
        <translation>加入 %1。</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 于 %2</translation>
    </message>
    <message>
        <source>Row %1 crosses %2.</source>
        <translation>第 %1 行的交点：%2。</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>从 %1 到 %2</translation>
    </message>
    <message>
        <source>Fill %1.</source>
        <translation>填充：%1。</translation>
    </message>
    <message>
        <source>1/m = Δx/Δy. Horizontal edges are left out.</source>
        <translation>1/m = Δx/Δy。水平边略去不计。</translation>
    </message>
    <message>
        <source>An edge’s direction is 1 if y grows along it, and otherwise −1.</source>
        <translation>若 y 沿边增大，则边的方向为 1，否则为 −1。</translation>
    </message>
    <message>
        <source>Each row is filled between the places where it crosses the border.</source>
        <translation>每一行在它与边界的交点之间填充。</translation>
    </message>
    <message>
        <source>Along an edge, x is a linear function of y</source>
        <translation>沿一条边，x 是 y 的线性函数</translation>
    </message>
    <message>
        <source>So each crossing follows from the one before by an addition</source>
        <translation>因此每个交点可由前一个经一次加法得到</translation>
    </message>
    <message>
        <source>An edge counts at one end only. A vertex is then one crossing where the border passes through the row, and two or none where it turns back</source>
        <translation>每条边只计一端。于是在边界穿过该行处，顶点算一个交点；在边界折返处，算两个或零个</translation>
    </message>
    <message>
        <source>A row begins outside, and each crossing changes the winding number w by one</source>
        <translation>每行从外部开始，每个交点使环绕数 w 改变 1</translation>
    </message>
    <message>
        <source>inside ⇔ w is odd</source>
        <translation>内部 ⇔ w 为奇数</translation>
    </message>
    <message>
        <source>inside ⇔ w ≠ 0</source>
        <translation>内部 ⇔ w ≠ 0</translation>
    </message>
    <message>
        <source>The active edges are orange, with a dot where the dashed row crosses each.</source>
        <translation>活性边为橙色，圆点是虚线所示的行与各边的交点。</translation>
    </message>
    <message>
        <source>Rows: %1. Spans: %2. Pixels: %3.</source>
        <translation>行数：%1。区段：%2。像素：%3。</translation>
    </message>
    <message>
        <source>Even-odd and non-zero fill the same pixels.</source>
        <translation>奇偶规则与非零规则填充的像素相同。</translation>
    </message>
    <message>
        <source>Non-zero fills %1, since the border winds around some an even number of times.</source>
        <translation>非零规则填充 %1 个，因为边界环绕某些像素偶数次。</translation>
    </message>
    <message>
        <source>Even-odd fills %1, since the border winds around some an even number of times.</source>
        <translation>奇偶规则填充 %1 个，因为边界环绕某些像素偶数次。</translation>
    </message>
    <message>
        <source>Crossing</source>
        <translation>交点</translation>
    </message>
    <message>
        <source>Non-zero only</source>
        <translation>仅非零规则</translation>
    </message>
    <message>
        <source>These are the spans of the other fill rule.</source>
        <translation>这些是另一种填充规则的区段。</translation>
    </message>
    <message>
        <source>Seed filling</source>
        <translation>种子填充</translation>
    </message>
    <message>
        <source>A character for each pixel: # is the boundary, and any other is a colour.</source>
        <translation>每个像素一个字符：# 是边界，其他字符各代表一种颜色。</translation>
    </message>
    <message>
        <source>The seed %1 is outside the grid, which runs from (0, 0) to %2.</source>
        <translation>种子 %1 在网格之外，网格范围是 (0, 0) 到 %2。</translation>
    </message>
    <message>
        <source>Leak Through a Diagonal</source>
        <translation>沿对角泄漏</translation>
    </message>
    <message>
        <source>Island: Flood or Boundary</source>
        <translation>孤岛：泛洪或边界</translation>
    </message>
    <message>
        <source>Comb: Pixels or Spans</source>
        <translation>梳形：像素或区段</translation>
    </message>
    <message>
        <source>Fill from the seed %1 in a grid of %2 × %3</source>
        <translation>在 %2 × %3 的网格中从种子 %1 填充</translation>
    </message>
    <message>
        <source>Flood fill</source>
        <translation>泛洪填充</translation>
    </message>
    <message>
        <source>Boundary fill</source>
        <translation>边界填充</translation>
    </message>
    <message>
        <source>Span fill</source>
        <translation>扫描线种子填充</translation>
    </message>
    <message>
        <source>The area goes on beyond these %1 × %2 pixels.</source>
        <translation>该区域超出了这 %1 × %2 个像素。</translation>
    </message>
    <message>
        <source>(0, 0) here is %1 on the canvas.</source>
        <translation>此处的 (0, 0) 即画布上的 %1。</translation>
    </message>
    <message>
        <source>Closed area</source>
        <translation>封闭区域</translation>
    </message>
    <message>
        <source>Area with a diagonal gap</source>
        <translation>有对角缺口的区域</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>种子</translation>
    </message>
    <message>
        <source>Pixel</source>
        <translation>像素</translation>
    </message>
    <message>
        <source>Left, right</source>
        <translation>左，右</translation>
    </message>
    <message>
        <source>Called from</source>
        <translation>调用自</translation>
    </message>
    <message>
        <source>Pushed</source>
        <translation>入栈</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>The seed is on the boundary, so nothing is painted.</source>
        <translation>种子在边界上，因此不填充任何像素。</translation>
    </message>
    <message>
        <source>Pop %1, and paint its row from x = %2 to %3.</source>
        <translation>%1 出栈，并填充该行从 x = %2 到 %3 的像素。</translation>
    </message>
    <message>
        <source>Pop %1 and paint it.</source>
        <translation>%1 出栈并填充。</translation>
    </message>
    <message>
        <source>Paint the seed %1.</source>
        <translation>填充种子 %1。</translation>
    </message>
    <message>
        <source>Paint %1, the first open neighbour of %2.</source>
        <translation>填充 %1，即 %2 的第一个可填充邻点。</translation>
    </message>
    <message>
        <source>Push %1.</source>
        <translation>%1 入栈。</translation>
    </message>
    <message>
        <source>Calls open: %1.</source>
        <translation>未返回的调用：%1。</translation>
    </message>
    <message>
        <source>On the stack: %1.</source>
        <translation>栈中：%1。</translation>
    </message>
    <message>
        <source>Here the fill leaks through a diagonal.</source>
        <translation>填充在此处沿对角泄漏。</translation>
    </message>
    <message>
        <source>seed</source>
        <translation>种子</translation>
    </message>
    <message>
        <source>A seed fill searches the graph of open pixels and their neighbours.</source>
        <translation>种子填充是在可填充像素及其邻点构成的图中搜索。</translation>
    </message>
    <message>
        <source>Two pixels are neighbours if they share a side or, eight ways, a corner</source>
        <translation>两个像素共边即相邻；八连通时共角也算相邻</translation>
    </message>
    <message>
        <source>Every open neighbour of a painted pixel is tried, so all that the seed can reach is painted. Painting closes a pixel, so the fill ends</source>
        <translation>已填充像素的每个可填充邻点都会被尝试，因此种子能到达的像素都会被填充。像素填充后不再可填充，因此算法必然结束</translation>
    </message>
    <message>
        <source>steps ≤ pixels</source>
        <translation>步数 ≤ 像素数</translation>
    </message>
    <message>
        <source>A border whose pixels touch only at a corner stops four ways, but not eight</source>
        <translation>像素仅以角相接的边界能挡住四连通，但挡不住八连通</translation>
    </message>
    <message>
        <source>leak = eight ways − four ways</source>
        <translation>泄漏 = 八连通 − 四连通</translation>
    </message>
    <message>
        <source>leak = %1</source>
        <translation>泄漏 = %1</translation>
    </message>
    <message>
        <source>Numbers give the order. The newest pixels are orange, and the stack is green.</source>
        <translation>数字表示顺序。最新的像素为橙色，栈中的为绿色。</translation>
    </message>
    <message>
        <source>Pixels: %1. Steps: %2. Greatest depth: %3.</source>
        <translation>像素：%1。步数：%2。最大深度：%3。</translation>
    </message>
    <message>
        <source>Recursion goes %1 deep.</source>
        <translation>递归的深度达 %1。</translation>
    </message>
    <message>
        <source>Spans go %1 deep.</source>
        <translation>按区段填充的深度达 %1。</translation>
    </message>
    <message>
        <source>Flood fill paints %1: only the seed’s colour.</source>
        <translation>泛洪填充会填充 %1 个：仅限种子的颜色。</translation>
    </message>
    <message>
        <source>Boundary fill paints %1: any colour but the boundary’s.</source>
        <translation>边界填充会填充 %1 个：边界色以外的任何颜色。</translation>
    </message>
    <message>
        <source>Four ways and eight paint the same pixels.</source>
        <translation>四连通与八连通填充的像素相同。</translation>
    </message>
    <message>
        <source>It leaks through the diagonal from %1 to %2, and paints %3 more than four ways.</source>
        <translation>它沿从 %1 到 %2 的对角泄漏，比四连通多填充 %3 个。</translation>
    </message>
    <message>
        <source>Eight ways would leak through the diagonal from %1 to %2, and paint %3 more.</source>
        <translation>八连通会沿从 %1 到 %2 的对角泄漏，多填充 %3 个。</translation>
    </message>
    <message>
        <source>Boundary</source>
        <translation>边界</translation>
    </message>
    <message>
        <source>Other colours</source>
        <translation>其他颜色</translation>
    </message>
    <message>
        <source>Painted</source>
        <translation>已填充</translation>
    </message>
    <message>
        <source>Leaked</source>
        <translation>泄漏</translation>
    </message>
    <message>
        <source>On the stack</source>
        <translation>在栈中</translation>
    </message>
    <message>
        <source>Eight ways only</source>
        <translation>仅八连通</translation>
    </message>
    <message>
        <source>These are the right pixels, but not once each in this method’s order.</source>
        <translation>像素是对的，但没有按此方法的顺序各出现一次。</translation>
    </message>
    <message>
        <source>Four ways do not pass between pixels that touch at a corner.</source>
        <translation>四连通不会从以角相接的像素之间穿过。</translation>
    </message>
    <message>
        <source>Eight ways also pass between pixels that touch at a corner.</source>
        <translation>八连通还会从以角相接的像素之间穿过。</translation>
    </message>
    <message>
        <source>A pixel is open if it is neither boundary nor painted.</source>
        <translation>既非边界又未填充的像素是可填充的。</translation>
    </message>
    <message>
        <source>A pixel is open if it still has the colour that the seed had.</source>
        <translation>仍保持种子原有颜色的像素是可填充的。</translation>
    </message>
    <message>
        <source>The neighbours, in order: %1.</source>
        <translation>邻点顺序：%1。</translation>
    </message>
    <message>
        <source>The depth counts the calls that are open.</source>
        <translation>深度是尚未返回的调用数。</translation>
    </message>
    <message>
        <source>The depth counts what is on the stack after a step.</source>
        <translation>深度是每步之后栈中的元素数。</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>裁剪顺序</translation>
    </message>
    <message>
        <source>edges left–right–bottom–top</source>
        <translation>边界 左–右–下–上</translation>
    </message>
    <message>
        <source>clockwise from the left</source>
        <translation>从左起顺时针</translation>
    </message>
    <message>
        <source>anticlockwise from the left</source>
        <translation>从左起逆时针</translation>
    </message>
    <message>
        <source>On an edge</source>
        <translation>在边界上</translation>
    </message>
    <message>
        <source>the boundary is inside</source>
        <translation>边界算作内部</translation>
    </message>
    <message>
        <source>the boundary is outside</source>
        <translation>边界算作外部</translation>
    </message>
    <message>
        <source>First side</source>
        <translation>第一条边</translation>
    </message>
    <message>
        <source>from the last vertex</source>
        <translation>从最后一个顶点起</translation>
    </message>
    <message>
        <source>from the first vertex</source>
        <translation>从第一个顶点起</translation>
    </message>
    <message>
        <source>After each pass</source>
        <translation>每轮之后</translation>
    </message>
    <message>
        <source>Vertices</source>
        <translation>顶点</translation>
    </message>
    <message>
        <source>The %1 edge leaves %2.</source>
        <translation>经%1边界裁剪后剩下 %2。</translation>
    </message>
    <message>
        <source>For each side S → P, output the crossing if there is one, and then P if it is inside</source>
        <translation>对每条边 S → P，若有交点则输出交点，若 P 在内侧则再输出 P</translation>
    </message>
    <message>
        <source>Green is the polygon that this pass was given, orange the edge and the side at hand, and blue the output so far.</source>
        <translation>绿色是本轮输入的多边形，橙色是当前的边界和边，蓝色是目前的输出。</translation>
    </message>
    <message>
        <source>No part of the polygon is in the window.</source>
        <translation>多边形完全不在窗口内。</translation>
    </message>
    <message>
        <source>What is left has no area: %1.</source>
        <translation>剩余部分没有面积：%1。</translation>
    </message>
    <message>
        <source>The clipped polygon is %1.</source>
        <translation>裁剪后的多边形为 %1。</translation>
    </message>
    <message>
        <source>The result runs both ways along an edge of the window. The method always gives one polygon, so separate parts stay joined there.</source>
        <translation>结果沿窗口的一条边界往返。此方法总是得到一个多边形，因此分离的部分在那里仍然相连。</translation>
    </message>
    <message>
        <source>A side that comes in gives its end as well as the crossing.</source>
        <translation>进入的边除交点外还要输出其终点。</translation>
    </message>
    <message>
        <source>in → in</source>
        <translation>内 → 内</translation>
    </message>
    <message>
        <source>in → out</source>
        <translation>内 → 外</translation>
    </message>
    <message>
        <source>out → in</source>
        <translation>外 → 内</translation>
    </message>
    <message>
        <source>out → out</source>
        <translation>外 → 外</translation>
    </message>
    <message>
        <source>Clipped polygon</source>
        <translation>裁剪后的多边形</translation>
    </message>
    <message>
        <source>The %1 edge, %2 = %3</source>
        <translation>%1边界，%2 = %3</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>情形</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>%1 and %2 are both inside, so output the second.</source>
        <translation>%1 和 %2 都在内侧，因此输出后者。</translation>
    </message>
    <message>
        <source>%1 and %2 are both outside, so output nothing.</source>
        <translation>%1 和 %2 都在外侧，因此不输出。</translation>
    </message>
    <message>
        <source>From %1 to %2 the side comes in, at %3. Output the crossing and the end.</source>
        <translation>从 %1 到 %2 的边在 %3 处进入。输出交点和终点。</translation>
    </message>
    <message>
        <source>From %1 to %2 the side goes out, at %3. Output the crossing.</source>
        <translation>从 %1 到 %2 的边在 %3 处离开。输出交点。</translation>
    </message>
    <message>
        <source>Sutherland–Hodgman</source>
        <translation>Sutherland–Hodgman</translation>
    </message>
    <message>
        <source>The line has %1 steps, but this topic works through at most %2.</source>
        <translation>直线有 %1 步，但此主题最多演算 %2 步。</translation>
    </message>
    <message>
        <source>This topic follows lines of up to %1 steps. Type the ends of a longer one.</source>
        <translation>此主题跟随最多 %1 步的直线。更长的直线请输入其端点。</translation>
    </message>
    <message>
        <source>End pixels</source>
        <translation>端点像素</translation>
    </message>
    <message>
        <source>the ends get half</source>
        <translation>端点取一半</translation>
    </message>
    <message>
        <source>the ends get all</source>
        <translation>端点取全部</translation>
    </message>
    <message>
        <source>The two intensities are exchanged: the nearer pixel gets the larger share.</source>
        <translation>两个亮度弄反了：较近的像素应得较大的份额。</translation>
    </message>
    <message>
        <source>intensity 1</source>
        <translation>亮度 1</translation>
    </message>
    <message>
        <source>intensity 2</source>
        <translation>亮度 2</translation>
    </message>
    <message>
        <source>At %1 = %2 the line has %3 = %4, whose fraction is f = %5.</source>
        <translation>在 %1 = %2 处，直线的 %3 = %4，其小数部分 f = %5。</translation>
    </message>
    <message>
        <source>It ends here, and covers only w = %1 of this step.</source>
        <translation>直线在此结束，只覆盖这一步的 w = %1。</translation>
    </message>
    <message>
        <source>%1 gets %2 = %3, and %4 gets %5 = %6.</source>
        <translation>%1 得到 %2 = %3，%4 得到 %5 = %6。</translation>
    </message>
    <message>
        <source>w is the part of a step that the line covers: 1, but ½ at a whole end</source>
        <translation>w 是直线覆盖一步的比例：通常为 1，在整数端点处为 ½</translation>
    </message>
    <message>
        <source>Two pixels stand for the line at each step. Their intensities, a and b, are chosen so that the eye sees one pixel&apos;s worth of ink, exactly on the line.</source>
        <translation>每一步用两个像素表示直线。选取它们的亮度 a 和 b，使眼睛看到恰好位于直线上的一个像素的墨量。</translation>
    </message>
    <message>
        <source>At %1 = %2</source>
        <translation>在 %1 = %2 处</translation>
    </message>
    <message>
        <source>The line passes between pixels n and n + 1</source>
        <translation>直线从像素 n 和 n + 1 之间穿过</translation>
    </message>
    <message>
        <source>Every step has the same ink</source>
        <translation>每一步的墨量相同</translation>
    </message>
    <message>
        <source>Its centre of gravity is on the line</source>
        <translation>其重心在直线上</translation>
    </message>
    <message>
        <source>Subtract n times the one from the other</source>
        <translation>用后式减去前式的 n 倍</translation>
    </message>
    <message>
        <source>The first pixel has the rest</source>
        <translation>其余的归第一个像素</translation>
    </message>
    <message>
        <source>The nearer a pixel&apos;s middle is to the line, the more intensity it gets.</source>
        <translation>像素中心离直线越近，得到的亮度越大。</translation>
    </message>
    <message>
        <source>Bresenham and DDA need whole ends, so theirs are rounded to %1 and %2.</source>
        <translation>Bresenham 和 DDA 需要整数端点，因此其端点舍入为 %1 和 %2。</translation>
    </message>
    <message>
        <source>Pixels lit: %1 by Wu, with a total intensity of %2, and %3 in full by Bresenham.</source>
        <translation>点亮的像素：Wu 为 %1 个，总亮度 %2；Bresenham 为 %3 个，均为全亮。</translation>
    </message>
    <message>
        <source>DDA chooses the same as Bresenham.</source>
        <translation>DDA 的选择与 Bresenham 相同。</translation>
    </message>
    <message>
        <source>Steps at which DDA differs from Bresenham: %1.</source>
        <translation>DDA 与 Bresenham 不同的步：%1。</translation>
    </message>
    <message>
        <source>Bresenham and DDA</source>
        <translation>Bresenham 和 DDA</translation>
    </message>
    <message>
        <source>DDA, where it differs</source>
        <translation>DDA 的不同之处</translation>
    </message>
    <message>
        <source>The end pixels follow the other convention.</source>
        <translation>端点像素采用的是另一种约定。</translation>
    </message>
    <message>
        <source>At an end, both intensities are multiplied by w = %1.</source>
        <translation>在端点处，两个亮度都要乘以 w = %1。</translation>
    </message>
    <message>
        <source>The first pixel is at floor(%1): round down, below zero too.</source>
        <translation>第一个像素位于 floor(%1)：向下取整，负数也一样。</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>right</source>
        <comment>edge</comment>
        <translation>右</translation>
    </message>
    <message>
        <source>Export with Aseprite’s options. Their order matters.</source>
        <translation>使用 Aseprite 的选项导出。选项的顺序会影响结果。</translation>
    </message>
    <message>
        <source>Read “%1”.</source>
        <translation>已读取“%1”。</translation>
    </message>
    <message>
        <source>Would write “%1”.</source>
        <translation>将会写入“%1”。</translation>
    </message>
    <message>
        <source>Wrote “%1”.</source>
        <translation>已写入“%1”。</translation>
    </message>
    <message>
        <source>This command writes it. Read it in a second one.</source>
        <translation>此命令会写入该文件。请用另一条命令读取。</translation>
    </message>
    <message>
        <source>Name the file to read before --save-as.</source>
        <translation>请在 --save-as 之前指定要读取的文件。</translation>
    </message>
    <message>
        <source>%1 holds only the last sprite. To save each, use {title}.</source>
        <translation>%1 只包含最后一个精灵。要分别保存，请使用 {title}。</translation>
    </message>
    <message>
        <source>A sheet needs at least one file to read.</source>
        <translation>精灵表至少需要一个输入文件。</translation>
    </message>
    <message>
        <source>--%1 “%2” is not in “%3”, which has: %4</source>
        <translation>--%1“%2”不在“%3”中，其中有：%4</translation>
    </message>
    <message>
        <source>Only the first frame was read.</source>
        <translation>只读取了第一帧。</translation>
    </message>
    <message>
        <source>Scaling turns shape layers into pixels.</source>
        <translation>缩放会把形状图层变为像素。</translation>
    </message>
    <message>
        <source>The sprite was made smaller.</source>
        <translation>精灵已缩小。</translation>
    </message>
    <message>
        <source>The colour mode was changed.</source>
        <translation>颜色模式已更改。</translation>
    </message>
    <message>
        <source>The palette was replaced.</source>
        <translation>调色板已替换。</translation>
    </message>
    <message>
        <source>Give the name of a file.</source>
        <translation>请给出文件名。</translation>
    </message>
    <message>
        <source>Write the last sprite, or with placeholders all since the last --save-as.</source>
        <translation>写入最后一个精灵；使用占位符时，写入上一个 --save-as 之后的所有精灵。</translation>
    </message>
    <message>
        <source>Give the last sprite this palette.</source>
        <translation>为最后一个精灵指定此调色板。</translation>
    </message>
    <message>
        <source>Resize the sprites named so far.</source>
        <translation>调整此前指定的精灵的大小。</translation>
    </message>
    <message>
        <source>Convert the sprites named so far.</source>
        <translation>转换此前指定的精灵。</translation>
    </message>
    <message>
        <source>How a later --color-mode indexed mixes colours.</source>
        <translation>其后的 --color-mode indexed 如何混合颜色。</translation>
    </message>
    <message>
        <source>The pattern of ordered dithering.</source>
        <translation>有序抖动的图案。</translation>
    </message>
    <message>
        <source>Only this layer, group or “group/layer”. May be repeated.</source>
        <translation>仅此图层、组或“组/图层”。可重复使用。</translation>
    </message>
    <message>
        <source>Hide this layer or group. May be repeated.</source>
        <translation>隐藏此图层或组。可重复使用。</translation>
    </message>
    <message>
        <source>Show hidden layers too.</source>
        <translation>同时显示隐藏的图层。</translation>
    </message>
    <message>
        <source>Only these frames, counted from 0.</source>
        <translation>仅这些帧，从 0 数起。</translation>
    </message>
    <message>
        <source>Save frames in the order of their tags’ directions and repeats.</source>
        <translation>按标签的方向和重复次数依次保存各帧。</translation>
    </message>
    <message>
        <source>Read only the first frame, or one file of a numbered sequence.</source>
        <translation>只读取第一帧，或编号序列中的一个文件。</translation>
    </message>
    <message>
        <source>Only this part of the canvas.</source>
        <translation>仅画布的这一部分。</translation>
    </message>
    <message>
        <source>Save only the area of this slice.</source>
        <translation>只保存此切片的区域。</translation>
    </message>
    <message>
        <source>Take each layer alone.</source>
        <translation>单独处理每个图层。</translation>
    </message>
    <message>
        <source>Take each tag alone.</source>
        <translation>单独处理每个标签。</translation>
    </message>
    <message>
        <source>Take each slice alone.</source>
        <translation>单独处理每个切片。</translation>
    </message>
    <message>
        <source>Take each cell of the grid alone.</source>
        <translation>单独处理网格的每个格子。</translation>
    </message>
    <message>
        <source>Take the tiles of the tilemap layers in place of the frames.</source>
        <translation>用图块地图图层的图块代替帧。</translation>
    </message>
    <message>
        <source>Leave out empty frames.</source>
        <translation>略去空帧。</translation>
    </message>
    <message>
        <source>Cut off empty borders: on a sheet, those of each frame.</source>
        <translation>去掉空白边缘：在精灵表中则逐帧处理。</translation>
    </message>
    <message>
        <source>Cut off the border that is empty in every frame.</source>
        <translation>去掉在所有帧中都为空白的边缘。</translation>
    </message>
    <message>
        <source>Trim in whole cells of the grid.</source>
        <translation>按网格的整格修剪。</translation>
    </message>
    <message>
        <source>Name files and frames so, such as {title}-{tag}-{frame001}.</source>
        <translation>按此命名文件和帧，如 {title}-{tag}-{frame001}。</translation>
    </message>
    <message>
        <source>Lay all sprites out on this picture.</source>
        <translation>将所有精灵排列到此图片上。</translation>
    </message>
    <message>
        <source>Describe the sheet here, and not on standard output.</source>
        <translation>将精灵表的描述写到此处，而非标准输出。</translation>
    </message>
    <message>
        <source>Key the frames by name, or list them.</source>
        <translation>以名称作为帧的键，或将帧排成列表。</translation>
    </message>
    <message>
        <source>The layout. The default is rows.</source>
        <translation>布局，默认为 rows。</translation>
    </message>
    <message>
        <source>The same as --sheet-type packed.</source>
        <translation>等同于 --sheet-type packed。</translation>
    </message>
    <message>
        <source>A fixed width.</source>
        <translation>固定宽度。</translation>
    </message>
    <message>
        <source>A fixed height.</source>
        <translation>固定高度。</translation>
    </message>
    <message>
        <source>How many frames each row has.</source>
        <translation>每行的帧数。</translation>
    </message>
    <message>
        <source>How many frames each column has.</source>
        <translation>每列的帧数。</translation>
    </message>
    <message>
        <source>Round the sheet’s sides up to powers of two.</source>
        <translation>将精灵表的边长向上取为 2 的幂。</translation>
    </message>
    <message>
        <source>Pixels around the sheet.</source>
        <translation>精灵表四周的像素数。</translation>
    </message>
    <message>
        <source>Pixels between frames.</source>
        <translation>各帧之间的像素数。</translation>
    </message>
    <message>
        <source>Pixels around each frame, inside its box.</source>
        <translation>每帧四周的像素数，计入其边框内。</translation>
    </message>
    <message>
        <source>Repeat each frame’s edge once.</source>
        <translation>将每帧的边缘重复一次。</translation>
    </message>
    <message>
        <source>Give equal frames one place.</source>
        <translation>让相同的帧共用一个位置。</translation>
    </message>
    <message>
        <source>Name the tags in the data so, such as {title}-{tag}.</source>
        <translation>按此命名数据中的标签，如 {title}-{tag}。</translation>
    </message>
    <message>
        <source>Print the layers that show, or put them in the data.</source>
        <translation>输出可见图层，或将其写入数据。</translation>
    </message>
    <message>
        <source>The same, indented by group.</source>
        <translation>同上，按组缩进。</translation>
    </message>
    <message>
        <source>Print the tags, or put them in the data.</source>
        <translation>输出标签，或将其写入数据。</translation>
    </message>
    <message>
        <source>Print the slices, or put them in the data.</source>
        <translation>输出切片，或将其写入数据。</translation>
    </message>
    <message>
        <source>Print the names of the files, and write none.</source>
        <translation>只输出文件名，不写入任何文件。</translation>
    </message>
    <message>
        <source>Say which files are read and written.</source>
        <translation>显示读取和写入了哪些文件。</translation>
    </message>
    <message>
        <source>Open no window.</source>
        <translation>不打开窗口。</translation>
    </message>
    <message>
        <source>Accepted for Aseprite’s callers. Octant never contacts Steam.</source>
        <translation>为兼容 Aseprite 的调用方而接受。Octant 从不连接 Steam。</translation>
    </message>
    <message>
        <source>Print this help.</source>
        <translation>显示此帮助。</translation>
    </message>
    <message>
        <source>Print the version.</source>
        <translation>显示版本。</translation>
    </message>
    <message>
        <source>Two of the files to write have this name.</source>
        <translation>要写入的文件中有两个使用此名称。</translation>
    </message>
    <message>
        <source>Put it before the file that it is meant for.</source>
        <translation>请将它放在所针对的文件之前。</translation>
    </message>
    <message>
        <source>Put it after the file that it is meant for.</source>
        <translation>请将它放在所针对的文件之后。</translation>
    </message>
    <message>
        <source>It goes before --save-as.</source>
        <translation>它应放在 --save-as 之前。</translation>
    </message>
    <message>
        <source>It goes with --sheet, or before --save-as.</source>
        <translation>它需与 --sheet 一起使用，或放在 --save-as 之前。</translation>
    </message>
    <message>
        <source>It goes before --color-mode.</source>
        <translation>它应放在 --color-mode 之前。</translation>
    </message>
    <message>
        <source>It goes with --sheet or --data.</source>
        <translation>它需与 --sheet 或 --data 一起使用。</translation>
    </message>
    <message>
        <source>%1 is not supported: Octant runs no scripts.</source>
        <translation>不支持 %1：Octant 不运行脚本。</translation>
    </message>
    <message>
        <source>“%1” is not an option. See “octant --batch --help”.</source>
        <translation>“%1”不是选项。请参阅“octant --batch --help”。</translation>
    </message>
    <message>
        <source>%1 takes no value.</source>
        <translation>%1 不接受值。</translation>
    </message>
    <message>
        <source>%1 needs a value: %2.</source>
        <translation>%1 需要一个值：%2。</translation>
    </message>
    <message>
        <source>%1 cannot be “%2”. %3</source>
        <translation>%1 不能为“%2”。%3</translation>
    </message>
    <message>
        <source>%1 has no effect here. %2</source>
        <translation>%1 在此处不起作用。%2</translation>
    </message>
    <message>
        <source>Give a whole number from 0 to %1.</source>
        <translation>请给出 0 到 %1 之间的整数。</translation>
    </message>
    <message>
        <source>Give a number above 0, such as 2 or 0.5.</source>
        <translation>请给出大于 0 的数，如 2 或 0.5。</translation>
    </message>
    <message>
        <source>Give the first and the last frame, counted from 0, such as 2,5.</source>
        <translation>请给出首帧和末帧（从 0 数起），如 2,5。</translation>
    </message>
    <message>
        <source>Give x, y, width and height, such as 0,0,16,16.</source>
        <translation>请给出 x、y、宽度和高度，如 0,0,16,16。</translation>
    </message>
    <message>
        <source>Give one of: %1.</source>
        <translation>请给出以下之一：%1。</translation>
    </message>
    <message>
        <source>No pixel on the canvas differs, so “%1” was not written.</source>
        <translation>画布上没有不同的像素，因此未写入“%1”。</translation>
    </message>
    <message>
        <source>Expected two files, A and B.</source>
        <translation>需要两个文件：A 和 B。</translation>
    </message>
    <message>
        <source>Say which layers, frames, tags and pixels differ. Exits with 1 if any do.</source>
        <translation>列出哪些图层、帧、标签和像素不同。若有差异，退出码为 1。</translation>
    </message>
    <message>
        <source>How to list the differences.</source>
        <translation>差异的列出方式。</translation>
    </message>
    <message>
        <source>Draw each frame that differs: before, after, and what changed.</source>
        <translation>绘制每个有差异的帧：之前、之后及变化之处。</translation>
    </message>
    <message>
        <source>Expected two files, IN and OUT. Only a sheet takes several INs.</source>
        <translation>需要两个文件：IN 和 OUT。只有精灵表接受多个 IN。</translation>
    </message>
    <message>
        <source>Export these apart: to files of their own, or as parts of a sheet.</source>
        <translation>将这些分开导出：各为一个文件，或作为精灵表的各部分。</translation>
    </message>
    <message>
        <source>Expected one file.</source>
        <translation>需要一个文件。</translation>
    </message>
    <message>
        <source>List what a picture holds, one fact a line. It serves as git’s textconv.</source>
        <translation>列出图片的内容，每行一项。可用作 git 的 textconv。</translation>
    </message>
    <message>
        <source>--%1 goes only with the layout “%2”.</source>
        <translation>--%1 只能用于“%2”布局。</translation>
    </message>
    <message>
        <source>Give only one of --trim, --trim-sprite and --trim-by-grid.</source>
        <translation>--trim、--trim-sprite 和 --trim-by-grid 只能给出一个。</translation>
    </message>
    <message>
        <source>How the sheet’s frames are arranged. The default is rows.</source>
        <translation>精灵表各帧的排列方式，默认为 rows。</translation>
    </message>
    <message>
        <source>Pack the frames tightly, and merge duplicates.</source>
        <translation>紧密排列各帧并合并重复帧。</translation>
    </message>
    <message>
        <source>Fill columns of this many frames.</source>
        <translation>按此帧数填充每一列。</translation>
    </message>
    <message>
        <source>The sheet’s width, in pixels.</source>
        <translation>精灵表的宽度，以像素计。</translation>
    </message>
    <message>
        <source>The sheet’s height, in pixels.</source>
        <translation>精灵表的高度，以像素计。</translation>
    </message>
    <message>
        <source>Pixels around each frame: inside its box, unless it is extruded.</source>
        <translation>每帧四周的像素数：计入其边框内，扩展边缘时除外。</translation>
    </message>
    <message>
        <source>Repeat each frame’s edge once, so that no seams show.</source>
        <translation>将每帧的边缘重复一次，以免出现接缝。</translation>
    </message>
    <message>
        <source>Cut off the empty space around each frame.</source>
        <translation>去掉每帧周围的空白。</translation>
    </message>
    <message>
        <source>Cut off only what is empty in every frame.</source>
        <translation>只去掉在所有帧中都为空白的部分。</translation>
    </message>
    <message>
        <source>Trim each frame to whole cells of the sprite’s grid.</source>
        <translation>将每帧修剪到精灵网格的整格。</translation>
    </message>
    <message>
        <source>Give frames that look the same one place.</source>
        <translation>让外观相同的帧共用一个位置。</translation>
    </message>
    <message>
        <source>Name the frames, as in {title}-{tag}-{tagframe00}.</source>
        <translation>为帧命名，如 {title}-{tag}-{tagframe00}。</translation>
    </message>
    <message>
        <source>Name the tags, as in {title}-{tag}.</source>
        <translation>为标签命名，如 {title}-{tag}。</translation>
    </message>
    <message>
        <source>Name the frames as Phaser’s createFromAseprite needs.</source>
        <translation>按 Phaser 的 createFromAseprite 的要求为帧命名。</translation>
    </message>
    <message>
        <source>Describe the sheet as a SpriteFrames resource for Godot 4.</source>
        <translation>将精灵表描述为 Godot 4 的 SpriteFrames 资源。</translation>
    </message>
    <message>
        <source>--godot needs a name that ends in .tres, or Godot will not load it.</source>
        <translation>--godot 需要以 .tres 结尾的名称，否则 Godot 不会加载。</translation>
    </message>
    <message>
        <source>--%1 has no effect without --data.</source>
        <translation>没有 --data 时，--%1 不起作用。</translation>
    </message>
    <message>
        <source>Press Shift+A, click a curve, then press N and drag its points.</source>
        <translation>按 Shift+A，单击一条曲线，再按 N 并拖动它的点。</translation>
    </message>
    <message>
        <source>Enter plays. Press V, then Ctrl+A, and turn the sword: the swing follows.</source>
        <translation>回车播放。按 V，再按 Ctrl+A，然后转动剑：挥砍动作会随之改变。</translation>
    </message>
    <message>
        <source>Enter plays. Only the frames with a diamond were drawn: move one.</source>
        <translation>回车播放。只有带菱形的帧是画出来的：试着移动一个。</translation>
    </message>
    <message>
        <source>Draw on the grass, and every such tile changes. Shift+T places tiles.</source>
        <translation>在草地上绘制，所有相同的图块都会改变。按 Shift+T 放置图块。</translation>
    </message>
    <message>
        <source>Islands</source>
        <translation>岛屿</translation>
    </message>
    <message>
        <source>Sky</source>
        <translation>天空</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>地面</translation>
    </message>
    <message>
        <source>Scenery</source>
        <translation>景物</translation>
    </message>
    <message>
        <source>Coins</source>
        <translation>金币</translation>
    </message>
    <message>
        <source>spin</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>Backdrop</source>
        <translation>背景</translation>
    </message>
    <message>
        <source>Glow</source>
        <translation>光晕</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>树枝</translation>
    </message>
    <message>
        <source>Lantern</source>
        <translation>灯笼</translation>
    </message>
    <message>
        <source>glow</source>
        <translation>发光</translation>
    </message>
    <message>
        <source>Shadow</source>
        <translation>阴影</translation>
    </message>
    <message>
        <source>Slime</source>
        <translation>史莱姆</translation>
    </message>
    <message>
        <source>bounce</source>
        <translation>弹跳</translation>
    </message>
    <message>
        <source>Trail</source>
        <translation>拖尾</translation>
    </message>
    <message>
        <source>Sword</source>
        <translation>剑</translation>
    </message>
    <message>
        <source>swing</source>
        <translation>挥砍</translation>
    </message>
    <message>
        <source>A sequence needs a flat format, such as PNG.</source>
        <translation>序列需要不含图层的格式，如 PNG。</translation>
    </message>
    <message>
        <source>The frames end at %1, before they begin at %2.</source>
        <translation>帧范围的终点 %1 在起点 %2 之前。</translation>
    </message>
    <message>
        <source>“%1” keeps its braces. %2</source>
        <translation>“%1”保留了花括号。%2</translation>
    </message>
    <message>
        <source>Its folder cannot be made.</source>
        <translation>无法创建其所在的文件夹。</translation>
    </message>
    <message>
        <source>“%1” and “%2” differ only in case, so they clash on Windows and macOS.</source>
        <translation>“%1”和“%2”只有大小写不同，在 Windows 和 macOS 上会冲突。</translation>
    </message>
    <message>
        <source>%1 is not a placeholder. These are: %2</source>
        <translation>%1 不是占位符。可用的有：%2</translation>
    </message>
    <message>
        <source>No tilemap layer is visible, so there are no tiles to export.</source>
        <translation>没有可见的图块地图图层，因此没有可导出的图块。</translation>
    </message>
    <message>
        <source>No layer is visible, so there is none to export by itself.</source>
        <translation>没有可见图层，因此无法单独导出。</translation>
    </message>
    <message>
        <source>No tag has any of the chosen frames.</source>
        <translation>没有标签包含所选的帧。</translation>
    </message>
    <message>
        <source>With their repeats, the animations have more than %L1 frames.</source>
        <translation>算上重复，动画超过了 %L1 帧。</translation>
    </message>
    <message>
        <source>A SpriteFrames resource needs the sheet’s picture.</source>
        <translation>SpriteFrames 资源需要精灵表的图片。</translation>
    </message>
    <message>
        <source>The frames need a sheet of %1×%2 pixels, which is more than its fixed size.</source>
        <translation>这些帧需要 %1×%2 像素的精灵表，超出了其固定尺寸。</translation>
    </message>
    <message>
        <source>The frames have more than the %1 pixels that a sheet may have.</source>
        <translation>这些帧超出了精灵表 %1 像素的上限。</translation>
    </message>
    <message>
        <source>The tag “%1” has only empty frames, and is left out.</source>
        <translation>标签“%1”只有空帧，已略去。</translation>
    </message>
    <message>
        <source>No whole cell of the sprite’s grid lies on its canvas.</source>
        <translation>精灵的画布上没有完整的网格格子。</translation>
    </message>
    <message>
        <source>Every frame is empty, so none is left for the sheet.</source>
        <translation>所有帧都是空的，没有可放入精灵表的帧。</translation>
    </message>
    <message>
        <source>The indices are not kept, since no one palette serves all the sprites.</source>
        <translation>没有一个调色板适用于所有精灵，因此不保留索引。</translation>
    </message>
    <message>
        <source>Two frames would be named “%1”. Add {frame}, {layer}, {group}, {tag} or {index} to the names, or list the frames as an array.</source>
        <translation>有两帧都会命名为“%1”。请在名称中加入 {frame}、{layer}、{group}、{tag} 或 {index}，或以数组形式列出各帧。</translation>
    </message>
    <message>
        <source>It is a sprite that cannot be read, and may be more than a sheet.</source>
        <translation>这是一个无法读取的精灵，可能不只是精灵表。</translation>
    </message>
    <message>
        <source>It is a sprite with more than a sheet has, such as layers, frames or tags.</source>
        <translation>这是一个精灵，含有精灵表所没有的内容，如图层、帧或标签。</translation>
    </message>
    <message>
        <source>It has the type and the size of every input, so it seems to be one of them.</source>
        <translation>它的类型和尺寸与所有输入相同，似乎是其中之一。</translation>
    </message>
    <message>
        <source>It is a picture, not a sheet’s data.</source>
        <translation>这是图片，而不是精灵表的数据。</translation>
    </message>
    <message>
        <source>%1 Is the output’s name missing? To replace this file, delete it first.</source>
        <translation>%1是否漏了输出文件名？要替换此文件，请先将其删除。</translation>
    </message>
    <message>
        <source>The sprite has no slices to split it by.</source>
        <translation>精灵没有可用于拆分的切片。</translation>
    </message>
    <message>
        <source>The sprite has no tags to split it by.</source>
        <translation>精灵没有可用于拆分的标签。</translation>
    </message>
    <message>
        <source>Frames that have no tag are left out: %1.</source>
        <translation>已略去没有标签的帧：%1。</translation>
    </message>
    <message>
        <source>No slice or whole cell of the grid is left to write.</source>
        <translation>没有可写入的切片或完整的网格格子。</translation>
    </message>
    <message>
        <source>Every frame is empty, so no file is written.</source>
        <translation>所有帧都是空的，因此不写入文件。</translation>
    </message>
    <message>
        <source>No file is written where a slice is hidden or cut off.</source>
        <translation>切片被隐藏或被裁掉之处不写入文件。</translation>
    </message>
    <message>
        <source>Two pictures would both be named “%1”. Tell them apart with {layer}, {group}, {tag}, {slice} or {frame}, or rename one.</source>
        <translation>有两张图片都会命名为“%1”。请用 {layer}、{group}、{tag}、{slice} 或 {frame} 加以区分，或重命名其中之一。</translation>
    </message>
    <message>
        <source>The frames are rearranged, so layers become plain pixels, without tags or slices.</source>
        <translation>帧已重新排列，因此图层变为普通像素，不含标签和切片。</translation>
    </message>
    <message>
        <source>%1: added</source>
        <translation>%1：已添加</translation>
    </message>
    <message>
        <source>%1: removed</source>
        <translation>%1：已移除</translation>
    </message>
    <message>
        <source>%1: moved from place %2 to %3</source>
        <translation>%1：从第 %2 位移到第 %3 位</translation>
    </message>
    <message>
        <source>%1 pixels: %2 changed, within %3</source>
        <translation>%1 像素：%2 个有变化，位于 %3 内</translation>
    </message>
    <message>
        <source>%1: changed in data that does not show</source>
        <translation>%1：不可见的数据有变化</translation>
    </message>
    <message>
        <source>palette: %1 entries differ</source>
        <translation>调色板：%1 种颜色不同</translation>
    </message>
    <message>
        <source>Every frame looks the same.</source>
        <translation>每一帧看起来都相同。</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>示例(&amp;X)</translation>
    </message>
    <message>
        <source>Filling</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Shapes, Tiles and Slices</source>
        <translation>形状、图块和切片</translation>
    </message>
    <message>
        <source>Palette Entry</source>
        <translation>调色板颜色</translation>
    </message>
    <message>
        <source>Ramp and Sort</source>
        <translation>色阶和排序</translation>
    </message>
    <message>
        <source>Show and Lock</source>
        <translation>显示和锁定</translation>
    </message>
    <message>
        <source>Other New Frames</source>
        <translation>其他新建帧</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>重新排序</translation>
    </message>
    <message>
        <source>Reference Picture</source>
        <translation>参考图片</translation>
    </message>
    <message>
        <source>Sprite Size</source>
        <translation>精灵大小</translation>
    </message>
    <message>
        <source>Resize Canvas</source>
        <translation>调整画布大小</translation>
    </message>
    <message>
        <source>Import Sprite Sheet</source>
        <translation>导入精灵表</translation>
    </message>
    <message>
        <source>Export Sprite Sheet</source>
        <translation>导出精灵表</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Expand Selection</source>
        <translation>扩展选区</translation>
    </message>
    <message>
        <source>Contract Selection</source>
        <translation>收缩选区</translation>
    </message>
    <message>
        <source>&amp;Lantern: Clean Curves</source>
        <translation>灯笼：整洁的曲线(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Sword: Turning Shapes</source>
        <translation>剑：旋转形状(&amp;S)</translation>
    </message>
    <message>
        <source>Sli&amp;me: Tweening</source>
        <translation>史莱姆：补间(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Islands: Tiles</source>
        <translation>岛屿：图块(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>None of the chosen cels is linked.</source>
        <translation>所选单元格均未链接。</translation>
    </message>
    <message>
        <source>The brush is already plain.</source>
        <translation>画笔已是普通画笔。</translation>
    </message>
    <message>
        <source>No mirror or radial symmetry is on.</source>
        <translation>未开启镜像或径向对称。</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>没有可撤销的操作。</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>没有可重做的操作。</translation>
    </message>
    <message>
        <source>The export would replace “%1”, which is open in another tab.</source>
        <translation>导出会替换“%1”，而它已在另一个标签页中打开。</translation>
    </message>
    <message numerus="yes">
        <source>Exported “%1” and %n more.</source>
        <translation>
            <numerusform>已导出“%1”及另外 %n 个文件。</numerusform>
        </translation>
    </message>
    <message>
        <source>A change to the palette reaches every cel.</source>
        <translation>更改调色板会影响所有单元格。</translation>
    </message>
    <message>
        <source>The current frame has no tag.</source>
        <translation>当前帧没有标签。</translation>
    </message>
    <message>
        <source>Choose two or more frames first.</source>
        <translation>请先选择两帧或更多帧。</translation>
    </message>
    <message>
        <source>No tag begins at the next frame.</source>
        <translation>没有标签从下一帧开始。</translation>
    </message>
    <message>
        <source>No tag ends at this frame.</source>
        <translation>没有标签在此帧结束。</translation>
    </message>
    <message>
        <source>There is no reference picture. Add one first.</source>
        <translation>没有参考图片。请先添加一张。</translation>
    </message>
    <message>
        <source>Only a group can be collapsed.</source>
        <translation>只有组可以折叠。</translation>
    </message>
    <message>
        <source>Files are listed here once you open or save them.</source>
        <translation>打开或保存过的文件会列在这里。</translation>
    </message>
    <message>
        <source>This needs a shape layer. Layer ▸ New Shape Layer makes one.</source>
        <translation>这需要形状图层。可通过“图层 ▸ 新建形状图层”创建。</translation>
    </message>
    <message>
        <source>The sprite has no slices. The slice tool draws them.</source>
        <translation>精灵没有切片。可用切片工具绘制。</translation>
    </message>
    <message>
        <source>No slice is chosen.</source>
        <translation>未选择切片。</translation>
    </message>
    <message>
        <source>The slice is already hidden in this frame.</source>
        <translation>切片在此帧已隐藏。</translation>
    </message>
    <message>
        <source>The slice has no key in this frame.</source>
        <translation>切片在此帧没有关键帧。</translation>
    </message>
    <message>
        <source>This is the slice’s only key.</source>
        <translation>这是切片唯一的关键帧。</translation>
    </message>
    <message>
        <source>This needs a tilemap layer.</source>
        <translation>这需要图块地图图层。</translation>
    </message>
    <message>
        <source>The tileset is empty. Draw on the layer, or add a tile.</source>
        <translation>图块集为空。请在图层上绘制，或添加图块。</translation>
    </message>
    <message>
        <source>A group cannot be converted. Choose a layer in it.</source>
        <translation>组无法转换。请选择其中的图层。</translation>
    </message>
    <message>
        <source>The layer is already a tilemap.</source>
        <translation>该图层已是图块地图。</translation>
    </message>
    <message>
        <source>The layer is already a pixel layer.</source>
        <translation>该图层已是像素图层。</translation>
    </message>
    <message>
        <source>Only square tiles can be rotated.</source>
        <translation>只有正方形图块可以旋转。</translation>
    </message>
    <message>
        <source>The sprite has no tilemap layer.</source>
        <translation>精灵没有图块地图图层。</translation>
    </message>
    <message>
        <source>This needs two algorithms to compare, as a line has.</source>
        <translation>这需要两种可比较的算法，如直线那样。</translation>
    </message>
    <message>
        <source>This page shows only one algorithm.</source>
        <translation>此页只显示一种算法。</translation>
    </message>
    <message>
        <source>A grid of pixels is shown as it is typed, with its first row at the top.</source>
        <translation>像素网格按输入的样子显示，第一行在最上方。</translation>
    </message>
    <message>
        <source>A measurement is under way.</source>
        <translation>正在测量。</translation>
    </message>
    <message>
        <source>The key says which method each student has.</source>
        <translation>参考答案已指明每名学生的方法。</translation>
    </message>
    <message>
        <source>Choose to mark by a key first.</source>
        <translation>请先选择按参考答案批改。</translation>
    </message>
    <message>
        <source>Name the key first.</source>
        <translation>请先指定参考答案。</translation>
    </message>
    <message>
        <source>Name the folder of answers first.</source>
        <translation>请先指定答卷文件夹。</translation>
    </message>
    <message>
        <source>Name a file for the marks first.</source>
        <translation>请先指定成绩文件。</translation>
    </message>
    <message>
        <source>This algorithm has no conventions to choose.</source>
        <translation>此算法没有可选的约定。</translation>
    </message>
    <message>
        <source>There is one sheet for each name in the list.</source>
        <translation>名单中每个名字各有一份练习卷。</translation>
    </message>
    <message>
        <source>The sheets are numbered. Choose the list of names to use one.</source>
        <translation>练习卷按编号生成。要使用名单，请选择“按名单”。</translation>
    </message>
    <message>
        <source>Name the list of names first.</source>
        <translation>请先指定名单。</translation>
    </message>
    <message>
        <source>Name a folder for the sheets first.</source>
        <translation>请先指定练习卷文件夹。</translation>
    </message>
    <message>
        <source>Both the width and the height are fixed.</source>
        <translation>宽度和高度均已固定。</translation>
    </message>
    <message>
        <source>A packed sheet always merges duplicates.</source>
        <translation>紧密排列的精灵表总是合并重复帧。</translation>
    </message>
    <message>
        <source>Only the JSON names frames.</source>
        <translation>只有 JSON 会为帧命名。</translation>
    </message>
    <message>
        <source>Only the JSON and Godot’s resource name tags.</source>
        <translation>只有 JSON 和 Godot 资源会为标签命名。</translation>
    </message>
    <message>
        <source>No other sprite is open.</source>
        <translation>没有打开其他精灵。</translation>
    </message>
    <message>
        <source>This applies only when converting to indexed colour.</source>
        <translation>仅在转换为索引颜色时适用。</translation>
    </message>
    <message>
        <source>The export is of the selection, and nothing is selected.</source>
        <translation>要导出的是选区，但当前没有选区。</translation>
    </message>
    <message>
        <source>A sprite of the sheet was closed without being saved.</source>
        <translation>精灵表中有一个精灵未保存就已关闭。</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <translation>“%1”：%2</translation>
    </message>
    <message>
        <source>Preparing the preview…</source>
        <translation>正在准备预览…</translation>
    </message>
    <message>
        <source>As last time</source>
        <translation>与上次相同</translation>
    </message>
    <message>
        <source>The sprite has only one layer.</source>
        <translation>精灵只有一个图层。</translation>
    </message>
    <message>
        <source>The sprite has no tags.</source>
        <translation>精灵没有标签。</translation>
    </message>
    <message>
        <source>The sprite has no slices.</source>
        <translation>精灵没有切片。</translation>
    </message>
    <message>
        <source>The sheet is %1 % full.</source>
        <translation>精灵表已占用 %1 %。</translation>
    </message>
    <message>
        <source>The first frame is named “%1”.</source>
        <translation>第一帧名为“%1”。</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s), named like “%1”.</source>
        <translation>
            <numerusform>%n 个文件，名称形如“%1”。</numerusform>
        </translation>
    </message>
    <message>
        <source>Press the new keys in the field first.</source>
        <translation>请先在输入框中按下新的按键。</translation>
    </message>
    <message>
        <source>The canvas or the menus need these keys.</source>
        <translation>画布或菜单需要使用这些按键。</translation>
    </message>
    <message>
        <source>Only the lowest layer can be the background, and only if it is a pixel layer.</source>
        <translation>只有最底层的图层可作为背景，且必须是像素图层。</translation>
    </message>
    <message>
        <source>Tick the box above first.</source>
        <translation>请先勾选上方的复选框。</translation>
    </message>
    <message>
        <source>The manual is not installed. It belongs in “%1”.</source>
        <translation>手册未安装。它应位于“%1”。</translation>
    </message>
    <message>
        <source>More Pages</source>
        <translation>更多页面</translation>
    </message>
    <message>
        <source>“%1” is not part of the manual.</source>
        <translation>“%1”不属于手册。</translation>
    </message>
    <message>
        <source>“%1” has no heading “%2”.</source>
        <translation>“%1”中没有标题“%2”。</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Search results</source>
        <translation>搜索结果</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>未找到任何内容。</translation>
    </message>
    <message>
        <source>“%1” of the manual cannot be read: %2</source>
        <translation>无法读取手册中的“%1”：%2</translation>
    </message>
    <message>
        <source>No browser could open %1, so the address has been copied.</source>
        <translation>没有浏览器能打开 %1，因此已复制该地址。</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>搜索手册（英文）</translation>
    </message>
    <message>
        <source>Page of the manual</source>
        <translation>手册页面</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Manual: %1</source>
        <translation>手册：%1</translation>
    </message>
    <message>
        <source>This tool does not change shapes.</source>
        <translation>此工具不会更改形状。</translation>
    </message>
    <message>
        <source>No shape is chosen. Click one on a shape layer.</source>
        <translation>未选择形状。请单击形状图层上的一个形状。</translation>
    </message>
    <message>
        <source>Draw a line or a shape first.</source>
        <translation>请先绘制直线或形状。</translation>
    </message>
    <message>
        <source>A line has dashes only when its gap is above 0.</source>
        <translation>间隔大于 0 时，线条才是虚线。</translation>
    </message>
    <message>
        <source>Read All…</source>
        <translation>阅读全部…</translation>
    </message>
    <message>
        <source>Forward</source>
        <comment>to the next page</comment>
        <translation>前进</translation>
    </message>
    <message>
        <source>This is the first page that you opened.</source>
        <translation>这是你打开的第一页。</translation>
    </message>
    <message>
        <source>You have not gone back from any page.</source>
        <translation>你还没有从任何页面后退。</translation>
    </message>
</context>
<context>
    <name>ParallelPage</name>
    <message>
        <source>Workers P:</source>
        <translation>线程数 P：</translation>
    </message>
    <message>
        <source>The part of each worker</source>
        <translation>各线程负责的部分</translation>
    </message>
</context>
<context>
    <name>PracticePage</name>
    <message>
        <source>New Exercise</source>
        <translation>新练习</translation>
    </message>
    <message>
        <source>Kind of exercise</source>
        <translation>练习类型</translation>
    </message>
    <message>
        <source>Decision value</source>
        <translation>判别值</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>作答</translation>
    </message>
</context>
<context>
    <name>PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation>首选项</translation>
    </message>
    <message>
        <source>General</source>
        <translation>常规</translation>
    </message>
    <message>
        <source>&amp;Theme:</source>
        <translation>主题(&amp;T)：</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>&amp;Language:</source>
        <translation>语言(&amp;L)：</translation>
    </message>
    <message>
        <source>A new language takes effect at the next start.</source>
        <translation>新语言将在下次启动时生效。</translation>
    </message>
    <message>
        <source>Show the pixel &amp;grid</source>
        <translation>显示像素网格(&amp;G)</translation>
    </message>
    <message>
        <source>Grid &amp;colour:</source>
        <translation>网格颜色(&amp;C)：</translation>
    </message>
    <message>
        <source>Checkerboard &amp;squares:</source>
        <translation>棋盘格大小(&amp;S)：</translation>
    </message>
    <message>
        <source> px</source>
        <translation> 像素</translation>
    </message>
    <message>
        <source>L&amp;ight squares:</source>
        <translation>浅色格(&amp;I)：</translation>
    </message>
    <message>
        <source>&amp;Dark squares:</source>
        <translation>深色格(&amp;D)：</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>快捷键</translation>
    </message>
    <message>
        <source>&amp;Keys:</source>
        <translation>按键(&amp;K)：</translation>
    </message>
    <message>
        <source>&amp;Assign</source>
        <translation>指定(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>Reset All</source>
        <translation>全部重置</translation>
    </message>
</context>
<context>
    <name>PropertiesDialog</name>
    <message>
        <source>Properties</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Sprite</source>
        <translation>精灵</translation>
    </message>
    <message>
        <source>Colours:</source>
        <translation>颜色：</translation>
    </message>
    <message>
        <source>&amp;Grid size:</source>
        <translation>网格大小(&amp;G)：</translation>
    </message>
    <message>
        <source> px</source>
        <translation> 像素</translation>
    </message>
    <message>
        <source>Grid width</source>
        <translation>网格宽度</translation>
    </message>
    <message>
        <source>Grid height</source>
        <translation>网格高度</translation>
    </message>
    <message>
        <source>Grid o&amp;ffset:</source>
        <translation>网格偏移(&amp;F)：</translation>
    </message>
    <message>
        <source>Grid offset across</source>
        <translation>网格水平偏移</translation>
    </message>
    <message>
        <source>Grid offset down</source>
        <translation>网格垂直偏移</translation>
    </message>
    <message>
        <source>Pi&amp;xel ratio:</source>
        <translation>像素宽高比(&amp;X)：</translation>
    </message>
    <message>
        <source>Pixel width</source>
        <translation>像素宽度</translation>
    </message>
    <message>
        <source>Saved for other programs. Octant shows square pixels.</source>
        <translation>为其他程序保存。Octant 始终显示正方形像素。</translation>
    </message>
    <message>
        <source>Pixel height</source>
        <translation>像素高度</translation>
    </message>
    <message>
        <source>&amp;Plays:</source>
        <translation>播放次数(&amp;P)：</translation>
    </message>
    <message>
        <source>For ever</source>
        <translation>无限</translation>
    </message>
    <message>
        <source>How often an exported animation plays.</source>
        <translation>导出的动画播放多少次。</translation>
    </message>
    <message>
        <source>User data</source>
        <translation>用户数据</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名称(&amp;N)：</translation>
    </message>
    <message>
        <source>&amp;Background</source>
        <translation>背景(&amp;B)</translation>
    </message>
    <message>
        <source>Only the bottom layer can be the background.</source>
        <translation>只有最底层的图层才能作为背景。</translation>
    </message>
    <message>
        <source>Lock &amp;movement</source>
        <translation>锁定移动(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Link the cels of new frames</source>
        <translation>链接新帧的单元格(&amp;L)</translation>
    </message>
    <message>
        <source>Cel</source>
        <translation>单元格</translation>
    </message>
    <message>
        <source>O&amp;pacity:</source>
        <translation>不透明度(&amp;P)：</translation>
    </message>
    <message>
        <source> / 255</source>
        <translation> / 255</translation>
    </message>
    <message>
        <source>&amp;Z-index:</source>
        <translation>Z 索引(&amp;Z)：</translation>
    </message>
    <message>
        <source>How many layers higher this cel is drawn.</source>
        <translation>此单元格向上提升多少个图层绘制。</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Tileset</source>
        <translation>图块集</translation>
    </message>
</context>
<context>
    <name>SizeDialog</name>
    <message>
        <source>&amp;Width:</source>
        <translation>宽度(&amp;W)：</translation>
    </message>
    <message>
        <source> px</source>
        <translation> 像素</translation>
    </message>
    <message>
        <source>&amp;Height:</source>
        <translation>高度(&amp;H)：</translation>
    </message>
    <message>
        <source>&amp;Scale:</source>
        <translation>缩放(&amp;S)：</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>&amp;Anchor:</source>
        <translation>定位(&amp;A)：</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>左上</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>右上</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>左下</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>下</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>右下</translation>
    </message>
    <message>
        <source>&amp;Background:</source>
        <translation>背景(&amp;B)：</translation>
    </message>
    <message>
        <source>Transparent</source>
        <translation>透明</translation>
    </message>
    <message>
        <source>White</source>
        <translation>白色</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>黑色</translation>
    </message>
    <message>
        <source>Secondary colour</source>
        <translation>副色</translation>
    </message>
    <message>
        <source>&amp;Gap between frames:</source>
        <translation>帧间距(&amp;G)：</translation>
    </message>
    <message>
        <source>Colour &amp;mode:</source>
        <translation>颜色模式(&amp;M)：</translation>
    </message>
</context>
<context>
    <name>SliceDialog</name>
    <message>
        <source>Slice Properties</source>
        <translation>切片属性</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名称(&amp;N)：</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>边界</translation>
    </message>
    <message>
        <source>X:</source>
        <translation>X：</translation>
    </message>
    <message>
        <source>Bounds x</source>
        <translation>边界 x</translation>
    </message>
    <message>
        <source>Y:</source>
        <translation>Y：</translation>
    </message>
    <message>
        <source>Bounds y</source>
        <translation>边界 y</translation>
    </message>
    <message>
        <source>Width:</source>
        <translation>宽度：</translation>
    </message>
    <message>
        <source>Bounds width</source>
        <translation>边界宽度</translation>
    </message>
    <message>
        <source>Height:</source>
        <translation>高度：</translation>
    </message>
    <message>
        <source>Bounds height</source>
        <translation>边界高度</translation>
    </message>
    <message>
        <source>Nine-&amp;patch centre</source>
        <translation>九宫格中心(&amp;P)</translation>
    </message>
    <message>
        <source>Centre x</source>
        <translation>中心 x</translation>
    </message>
    <message>
        <source>Centre y</source>
        <translation>中心 y</translation>
    </message>
    <message>
        <source>Centre width</source>
        <translation>中心宽度</translation>
    </message>
    <message>
        <source>Centre height</source>
        <translation>中心高度</translation>
    </message>
    <message>
        <source>Pi&amp;vot</source>
        <translation>轴心(&amp;V)</translation>
    </message>
    <message>
        <source>Pivot x</source>
        <translation>轴心 x</translation>
    </message>
    <message>
        <source>Pivot y</source>
        <translation>轴心 y</translation>
    </message>
</context>
<context>
    <name>StepPage</name>
    <message>
        <source>First step (Home)</source>
        <translation>第一步（Home）</translation>
    </message>
    <message>
        <source>Back (Left)</source>
        <translation>后退（←）</translation>
    </message>
    <message>
        <source>Play (Space)</source>
        <translation>播放（空格）</translation>
    </message>
    <message>
        <source>Forward (Right)</source>
        <translation>前进（→）</translation>
    </message>
    <message>
        <source>Last step (End)</source>
        <translation>最后一步（End）</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Pseudocode</source>
        <translation>伪代码</translation>
    </message>
    <message>
        <source>The steps so far</source>
        <translation>已完成的步骤</translation>
    </message>
</context>
<context>
    <name>TablePage</name>
    <message>
        <source>Octant</source>
        <translation>八分区</translation>
    </message>
    <message>
        <source>The line’s octant. Click another to mirror the line into it.</source>
        <translation>直线所在的八分区。点击其他分区可将直线镜像过去。</translation>
    </message>
    <message>
        <source>Table of steps</source>
        <translation>步骤表</translation>
    </message>
</context>
<context>
    <name>TagDialog</name>
    <message>
        <source>Tag</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名称(&amp;N)：</translation>
    </message>
    <message>
        <source>&amp;From frame:</source>
        <translation>起始帧(&amp;F)：</translation>
    </message>
    <message>
        <source>&amp;To frame:</source>
        <translation>结束帧(&amp;T)：</translation>
    </message>
    <message>
        <source>&amp;Direction:</source>
        <translation>方向(&amp;D)：</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>正向</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>反向</translation>
    </message>
    <message>
        <source>Ping-pong</source>
        <translation>往返</translation>
    </message>
    <message>
        <source>Ping-pong, reversed</source>
        <translation>反向往返</translation>
    </message>
</context>
<context>
    <name>TimelinePanel</name>
    <message>
        <source>Blend mode</source>
        <translation>混合模式</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Layer opacity</source>
        <translation>图层不透明度</translation>
    </message>
    <message>
        <source> ms</source>
        <translation> 毫秒</translation>
    </message>
    <message>
        <source>Frame duration</source>
        <translation>帧时长</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>图层</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧</translation>
    </message>
</context>
<context>
    <name>Tr</name>
    <message>
        <source>radius %1</source>
        <translation>半径 %1</translation>
    </message>
    <message>
        <source>%1, %2°, runs %3</source>
        <translation>%1，%2°，段长 %3</translation>
    </message>
</context>
<context>
    <name>UserDataEditor</name>
    <message>
        <source>&amp;Text:</source>
        <translation>文本(&amp;T)：</translation>
    </message>
    <message>
        <source>Colo&amp;ur:</source>
        <translation>颜色(&amp;U)：</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>It also has typed properties, which are kept as they are.</source>
        <translation>它还带有类型化属性，这些属性将原样保留。</translation>
    </message>
</context>
</TS>
