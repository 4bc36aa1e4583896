<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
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
        <source>Sheet: one row</source>
        <translation>精灵表：一行</translation>
    </message>
    <message>
        <source>Sheet: one column</source>
        <translation>精灵表：一列</translation>
    </message>
    <message>
        <source>Sheet: grid</source>
        <translation>精灵表：网格</translation>
    </message>
    <message>
        <source>&amp;Columns:</source>
        <translation>列数(&amp;C)：</translation>
    </message>
    <message>
        <source>&amp;Padding:</source>
        <translation>间距(&amp;P)：</translation>
    </message>
    <message>
        <source> px</source>
        <translation> 像素</translation>
    </message>
    <message>
        <source>&amp;JSON data:</source>
        <translation>JSON 数据(&amp;J)：</translation>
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
        <source>Check a table of pixels. The exit code is 1 if it has a mistake.</source>
        <translation>检查像素表格。若有错误，退出码为 1。</translation>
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
        <source>The second method. The default is dda.</source>
        <translation>第二种方法，默认为 dda。</translation>
    </message>
    <message>
        <source>Show where Bresenham and DDA differ on a line, and why.</source>
        <translation>显示 Bresenham 与 DDA 在直线上的差异及原因。</translation>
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
        <source>It is the input, and overwriting it would lose what Octant does not keep. Choose another name.</source>
        <translation>它是输入文件，覆盖后 Octant 不保留的内容将会丢失。请另选名称。</translation>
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
        <source>The shape must be line, circle or ellipse, not “%1”.</source>
        <translation>形状必须是 line、circle 或 ellipse，而不是“%1”。</translation>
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
        <source>List each pixel with the value that chose it.</source>
        <translation>列出每个像素及选中它的判别值。</translation>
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
        <source>Its indexed or grey pixels became RGBA.</source>
        <translation>其索引或灰度像素已转为 RGBA。</translation>
    </message>
    <message>
        <source>Its pixels were not square, and now are.</source>
        <translation>其像素原本不是正方形，现已变为正方形。</translation>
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
        <source>Its slices were left out.</source>
        <translation>已略去其切片。</translation>
    </message>
    <message>
        <source>Its colour profile was left out.</source>
        <translation>已略去其颜色配置文件。</translation>
    </message>
    <message>
        <source>Its tilemaps became ordinary pixels.</source>
        <translation>其图块地图已转为普通像素。</translation>
    </message>
    <message>
        <source>Its reference layers became hidden layers.</source>
        <translation>其参考图层已转为隐藏图层。</translation>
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
        <source>Tiles that are kept in another file were left out.</source>
        <translation>已略去保存在其他文件中的图块。</translation>
    </message>
    <message>
        <source>Its user data was left out.</source>
        <translation>已略去其用户数据。</translation>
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
        <source>%1 has no tags.</source>
        <translation>%1 不支持标签。</translation>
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
        <source>It is an Adobe swatch file, which Octant does not read.</source>
        <translation>它是 Adobe 色板文件，Octant 无法读取。</translation>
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
        <source>No column holds whole pixels. Add the rounded x and y.</source>
        <translation>没有哪一列是整数像素。请添加取整后的 x 和 y。</translation>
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
        <source>Line %1, “%2”, has no pixel with a whole x and y.</source>
        <translation>第 %1 行“%2”没有 x、y 均为整数的像素。</translation>
    </message>
    <message>
        <source>Line %1, “%2”, has a decision value that is not a number.</source>
        <translation>第 %1 行“%2”的判别值不是数字。</translation>
    </message>
    <message>
        <source>Line %1, “%2”, does not read as a row of the table.</source>
        <translation>第 %1 行“%2”无法作为表格的一行读取。</translation>
    </message>
    <message>
        <source>No table was found. Give one pixel a row, as (x, y) or in x and y columns.</source>
        <translation>未找到表格。请每行给出一个像素，写成 (x, y) 或分为 x、y 两列。</translation>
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
        <source>Only the pixels and one column of decision values were checked.</source>
        <translation>仅检查了像素和一列判别值。</translation>
    </message>
    <message>
        <source>Only the pixels were checked, not the other values.</source>
        <translation>仅检查了像素，未检查其他数值。</translation>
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
        <source>Not %1: each step goes one along the longer axis, so the next pixel is %2 or %3.</source>
        <translation>不是 %1：每步沿较长的轴前进一格，所以下一个像素是 %2 或 %3。</translation>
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
        <source>region 2 begins with p = f(x + ½, y − 1) = %1</source>
        <translation>区域 2 从 p = f(x + ½, y − 1) = %1 开始</translation>
    </message>
    <message>
        <source>next %1 = %2 %3 = %4</source>
        <translation>下一个 %1 = %2 %3 = %4</translation>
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
        <source>radius %1</source>
        <translation>半径 %1</translation>
    </message>
    <message>
        <source>%1, %2°, runs %3</source>
        <translation>%1，%2°，段长 %3</translation>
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
        <source>Shift snaps to even runs. Ctrl draws from the centre. Space moves it.</source>
        <translation>Shift 吸附为等长线段。Ctrl 从中心绘制。空格可移动。</translation>
    </message>
    <message>
        <source>Drag from end to end, then click two control points.</source>
        <translation>从一端拖到另一端，再点击两个控制点。</translation>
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
        <source>Ctrl leaves a copy. Shift keeps to one axis. Arrow keys nudge.</source>
        <translation>Ctrl 保留副本。Shift 限定单轴。方向键微移。</translation>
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
        <source>&amp;Edit Palette Entry…</source>
        <translation>编辑调色板颜色(&amp;E)…</translation>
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
        <source>Link Cel to Previous</source>
        <translation>将单元格链接到上一帧</translation>
    </message>
    <message>
        <source>&amp;Unlink Cel</source>
        <translation>取消单元格链接(&amp;U)</translation>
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
        <source>The file may hold things that Octant does not keep.</source>
        <translation>文件中可能有 Octant 不会保留的内容。</translation>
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
        <source>Choose an octant, or press New Exercise. Then find the line’s pixels one by one.</source>
        <translation>选择一个八分区或点击“新练习”，然后逐个找出直线的像素。</translation>
    </message>
    <message>
        <source>%1. Click the pixel that follows %2.</source>
        <translation>%1。请点击 %2 之后的像素。</translation>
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
        <source>Only the editor’s compare panel writes a solution as .%1. Here the formats are %2.</source>
        <translation>只有编辑器的比较面板能将解答写为 .%1。此处可用的格式为 %2。</translation>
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
        <source>The panel now follows that convention.</source>
        <translation>面板现在采用该约定。</translation>
    </message>
    <message>
        <source>“Lower” is the candidate that stays.</source>
        <translation>“lower”是保持不变的候选像素。</translation>
    </message>
    <message>
        <source>“Lower” is the candidate nearer the centre.</source>
        <translation>“lower”是离中心较近的候选像素。</translation>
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
        <source>Octant</source>
        <translation>八分区</translation>
    </message>
    <message>
        <source>Any octant</source>
        <translation>任意八分区</translation>
    </message>
    <message>
        <source>New Exercise</source>
        <translation>新练习</translation>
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
</TS>
