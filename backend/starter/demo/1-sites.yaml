# Sample content. The places are made up, and the German and Arabic texts are model-written.
- { kind: locale, tag: en, default: true }
- { kind: locale, tag: de }
- { kind: locale, tag: ar }

- kind: site
  key: ferry
  name: Skerry Line
  locales: [en, de, ar]
  home: welcome-aboard
  errorPages: { notFound: off-the-chart }

- kind: page
  name: welcome-aboard
  title: Three islands, one slow boat
  description: We cross the sound every day of the year, on batteries charged by the wind.
  publish: true
  placeholders: { picture: [{ type: image, document: ferry.jpg }] }
  body: |
    <p>The <strong>Kittiwake</strong> leaves the town quay on the hour and calls at Holm, Sandray and Far Light. Walk on, bring a bicycle, or simply stay aboard for the round trip.</p>
    <h2>Good to know</h2>
    <ul>
      <li>There is no need to book. <a href="page:fares">Pay on board</a> by card or in cash.</li>
      <li>Bicycles, prams and dogs travel free.</li>
      <li>The last boat home waits for the last train. See the <a href="page:timetable">timetable</a>.</li>
    </ul>
  translations:
    de:
      title: Drei Inseln, ein langsames Boot
      description: Wir überqueren den Sund an jedem Tag des Jahres, mit Strom aus Windkraft.
      publish: true
      paragraphs:
        - Die <strong>Kittiwake</strong> legt zu jeder vollen Stunde am Stadtkai ab und hält in Holm, Sandray und Far Light. Kommen Sie zu Fuß, mit dem Rad, oder bleiben Sie einfach für die ganze Runde an Bord.
        - Gut zu wissen
        - Sie müssen nicht reservieren. <a href="page:fares">Bezahlt wird an Bord</a>, mit Karte oder bar.
        - Fahrräder, Kinderwagen und Hunde fahren kostenlos mit.
        - Das letzte Boot wartet auf den letzten Zug. Alles Weitere steht im <a href="page:timetable">Fahrplan</a>.
    ar:
      title: ثلاث جزر وقارب على مهل
      description: نعبر المضيق كل يوم على مدار العام، ببطاريات تشحنها الرياح.
      publish: true
      paragraphs:
        - تغادر العبّارة <strong>كيتيويك</strong> رصيف البلدة على رأس كل ساعة، وتتوقف في هولم وساندراي وفار لايت. اصعد ماشيًا أو بدراجتك، أو ابقَ على متنها طوال الجولة.
        - معلومات مفيدة
        - لا حاجة إلى الحجز. <a href="page:fares">ادفع على متن العبّارة</a> بالبطاقة أو نقدًا.
        - تُنقل الدراجات وعربات الأطفال والكلاب مجانًا.
        - تنتظر الرحلة الأخيرة وصول آخر قطار. راجع <a href="page:timetable">جدول المواعيد</a>.

- kind: page
  name: timetable
  title: Timetable
  description: The same times every day, in summer and in winter.
  publish: true
  aliases: [{ site: ferry, path: /times }]
  body: |
    <table>
      <tr><th>From</th><th>First boat</th><th>Last boat</th></tr>
      <tr><td>Town quay</td><td>06:00</td><td>22:00</td></tr>
      <tr><td>Holm</td><td>06:15</td><td>22:15</td></tr>
      <tr><td>Sandray</td><td>06:25</td><td>22:25</td></tr>
    </table>
    <p>In a gale we stay in port, and say so on the quay by five in the morning.</p>
  translations:
    de:
      title: Fahrplan
      description: Jeden Tag dieselben Zeiten, im Sommer wie im Winter.
      publish: true
      paragraphs:
        [
          Ab,
          Erstes Boot,
          Letztes Boot,
          Stadtkai,
          '06:00',
          '22:00',
          Holm,
          '06:15',
          '22:15',
          Sandray,
          '06:25',
          '22:25',
          Bei Sturm bleiben wir im Hafen und geben das bis fünf Uhr morgens am Kai bekannt.,
        ]
    ar:
      title: جدول المواعيد
      description: المواعيد نفسها كل يوم، صيفًا وشتاءً.
      publish: true
      paragraphs:
        [
          من,
          الرحلة الأولى,
          الرحلة الأخيرة,
          رصيف البلدة,
          '06:00',
          '22:00',
          هولم,
          '06:15',
          '22:15',
          ساندراي,
          '06:25',
          '22:25',
          عند هبوب العواصف نبقى في الميناء، ونعلن ذلك على الرصيف قبل الخامسة صباحًا.,
        ]

- kind: page
  name: fares
  title: Fares
  description: One ticket, all three islands, all day.
  publish: true
  body: |
    <p>A day ticket costs <strong>€8</strong>. Children under twelve travel free.</p>
    <p>Islanders and their guests pay half. Ask the crew for a resident's card.</p>
  translations:
    de:
      title: Fahrpreise
      description: Ein Ticket, alle drei Inseln, den ganzen Tag.
      publish: true
      paragraphs:
        - Eine Tageskarte kostet <strong>8 €</strong>. Kinder unter zwölf Jahren fahren kostenlos.
        - Wer auf den Inseln wohnt oder dort zu Gast ist, zahlt die Hälfte. Fragen Sie die Crew nach der Inselkarte.
    ar:
      title: الأسعار
      description: تذكرة واحدة للجزر الثلاث طوال اليوم.
      publish: true
      paragraphs:
        - سعر التذكرة اليومية <strong>8 يورو</strong>. ويسافر الأطفال دون الثانية عشرة مجانًا.
        - يدفع سكان الجزر وضيوفهم نصف السعر. اطلب بطاقة المقيم من الطاقم.

- kind: page
  name: islands
  title: The islands
  description: Each is small enough to walk round between two boats.
  publish: true
  body: |
    <p><a href="page:holm">Holm</a> has the bakery and the only hill. <a href="page:sandray">Sandray</a> is mostly beach. Far Light is a rock with <a href="page:lantern-house">a museum</a> on it.</p>
  translations:
    de:
      title: Die Inseln
      description: Jede ist so klein, dass man sie zwischen zwei Booten umrunden kann.
      publish: true
      paragraphs:
        - <a href="page:holm">Holm</a> hat die Bäckerei und den einzigen Hügel. <a href="page:sandray">Sandray</a> besteht vor allem aus Strand. Far Light ist ein Felsen mit <a href="page:lantern-house">einem Museum</a> darauf.
    ar:
      title: الجزر
      description: كل جزيرة صغيرة بما يكفي لتطوف بها مشيًا بين رحلتين.
      publish: true
      paragraphs:
        - في <a href="page:holm">هولم</a> المخبز والتلّ الوحيد. ومعظم <a href="page:sandray">ساندراي</a> شاطئ. أما فار لايت فصخرة يعلوها <a href="page:lantern-house">متحف</a>.

- kind: page
  name: holm
  title: Holm, the green one
  description: Orchards, sheep, and bread that is worth the crossing.
  publish: true
  placeholders: { picture: [{ type: image, document: holm.jpg }] }
  body: |
    <p>Follow the smell from the jetty and you will reach the bakery in four minutes. It closes when the shelves are empty, which is usually <em>before noon</em>.</p>
    <h2>The hill path</h2>
    <p>The path climbs through the old orchard to a bench with a view of the whole sound. Allow forty minutes, and close the gates behind you.</p>
    <blockquote><p>If you can see the mainland, it is going to rain. If you cannot, it is raining.</p></blockquote>
    <p>Boats back to town leave at a quarter past each hour. Check the <a href="page:timetable">timetable</a> for the last one.</p>
  translations:
    de:
      title: Holm, die Grüne
      description: Obstgärten, Schafe und ein Brot, das die Überfahrt wert ist.
      publish: true
      paragraphs:
        - Folgen Sie vom Anleger aus dem Duft, dann sind Sie in vier Minuten bei der Bäckerei. Sie schließt, wenn die Regale leer sind, also meist <em>vor Mittag</em>.
        - Der Hügelweg
        - Der Weg führt durch den alten Obstgarten hinauf zu einer Bank mit Blick über den ganzen Sund. Planen Sie vierzig Minuten ein, und schließen Sie die Gatter hinter sich.
        - Sieht man das Festland, gibt es bald Regen. Sieht man es nicht, regnet es schon.
        - Die Boote zur Stadt legen immer um Viertel nach ab. Das letzte finden Sie im <a href="page:timetable">Fahrplan</a>.
    ar:
      title: هولم، الجزيرة الخضراء
      description: بساتين وأغنام وخبز يستحق العبور.
      paragraphs:
        - اتبع الرائحة من المرسى تصل إلى المخبز في أربع دقائق. يغلق أبوابه حين تفرغ الرفوف، وذلك عادةً <em>قبل الظهر</em>.
        - درب التلّ
        - يصعد الدرب عبر البستان القديم إلى مقعد يطلّ على المضيق كله. خصّص له أربعين دقيقة، وأغلق البوابات خلفك.
        - null
        - null

- kind: page
  name: sandray
  title: Sandray, the sandy one
  description: Two kilometres of beach, and one seal colony that was there first.
  publish: true
  body: |
    <p>Swim on the south side, where the water is shallow. The north spit belongs to the seals from May to August.</p>
    <p>There is no shop, so bring water and take your rubbish home.</p>
  translations:
    de:
      title: Sandray, die Sandige
      description: Zwei Kilometer Strand und eine Dichtungskolonie, die zuerst da war.
      state: REJECTED
      note: “Seal” is the animal here (Robbe), not a gasket (Dichtung).

- kind: page
  name: step-free-travel
  title: Step-free travel
  description: Every jetty has a ramp, and the crew will meet you at it.
  publish: true
  body: |
    <p>The main deck, the saloon and the toilet are all on one level. At low tide the ramps are steep, so the crew will offer a hand.</p>
  translations:
    de:
      title: Barrierefrei reisen
      description: Jeder Anleger hat eine Rampe, und die Crew erwartet Sie dort.
      state: APPROVED
      paragraphs:
        - Hauptdeck, Salon und Toilette liegen auf einer Ebene. Bei Ebbe sind die Rampen steil, die Crew hilft Ihnen gern.

- kind: page
  name: night-crossings
  title: Night crossings in August
  description: Out with the lights off, to watch the meteors.
  body: |
    <p>On three Saturdays in August the Kittiwake will anchor off Far Light until one in the morning. Dates and prices are still to be settled.</p>

- kind: page
  name: off-the-chart
  title: You are off the chart
  description: There is no page at this address.
  publish: true
  body: <p>Steer back to the <a href="page:welcome-aboard">home page</a>.</p>
  translations:
    de:
      title: Hier endet die Seekarte
      description: Unter dieser Adresse gibt es keine Seite.
      publish: true
      paragraphs: ['Nehmen Sie Kurs auf die <a href="page:welcome-aboard">Startseite</a>.']
    ar:
      title: لقد خرجت عن الخريطة
      description: لا توجد صفحة على هذا العنوان.
      publish: true
      paragraphs: ['عُد إلى <a href="page:welcome-aboard">الصفحة الرئيسية</a>.']

- kind: node
  site: ferry
  key: timetable
  label: Timetable
  page: timetable
  translations: { de: { label: Fahrplan, slug: fahrplan }, ar: { label: المواعيد, slug: المواعيد } }
- kind: node
  site: ferry
  key: fares
  label: Fares
  page: fares
  translations: { de: { label: Preise, slug: preise }, ar: { label: الأسعار, slug: الأسعار } }
- kind: node
  site: ferry
  key: islands
  label: Islands
  page: islands
  translations: { de: { label: Inseln, slug: inseln }, ar: { label: الجزر, slug: الجزر } }
- kind: node
  site: ferry
  key: holm
  parent: islands
  label: Holm
  page: holm
  translations: { de: { label: Holm, slug: holm }, ar: { label: هولم, slug: هولم } }
- kind: node
  site: ferry
  key: sandray
  parent: islands
  label: Sandray
  page: sandray
  translations: { de: { label: Sandray, slug: sandray }, ar: { label: ساندراي, slug: ساندراي } }
- kind: node
  site: ferry
  key: access
  label: Access
  page: step-free-travel
  translations: { de: { label: Barrierefrei, slug: barrierefrei }, ar: { label: سهولة الوصول } }

# For members of the group "Crew". It is in no menu until one of them signs in.
- kind: page
  name: crew-notices
  title: Notices for the crew
  publish: true
  readers: [Crew]
  body: <p>The charger on Holm is slow again. Plug in at the town quay if you can.</p>
- { kind: node, site: ferry, key: crew, label: Crew, page: crew-notices }

# The second site. It is in this bundle because the two link to each other.
- { kind: site, key: museum, name: Lantern House, locales: [en, de, ar], home: lantern-house }

- kind: page
  name: lantern-house
  title: A museum with 112 steps
  description: The light on Far Light burned for a century. Now you can climb up to it.
  publish: true
  placeholders: { picture: [{ type: image, document: lantern.jpg }] }
  body: |
    <p>See the keepers' kitchen as they left it, wind the clockwork, and stand inside <a href="page:the-lens">the great lens</a>.</p>
    <p>The only way here is by boat. The <a href="page:timetable">Skerry Line</a> calls every hour.</p>
  translations:
    de:
      title: Ein Museum mit 112 Stufen
      description: Das Feuer auf Far Light brannte ein Jahrhundert lang. Jetzt können Sie hinaufsteigen.
      publish: true
      paragraphs:
        - Sehen Sie die Küche, wie die Wärter sie verließen, ziehen Sie das Uhrwerk auf, und stellen Sie sich in <a href="page:the-lens">die große Linse</a>.
        - Zu uns kommt man nur mit dem Boot. Die <a href="page:timetable">Skerry Line</a> legt jede Stunde an.
    ar:
      title: متحف من 112 درجة
      description: ظلّ ضوء المنارة متّقدًا قرنًا كاملًا، ويمكنك الآن الصعود إليه.
      publish: true
      paragraphs:
        - شاهد مطبخ الحرّاس كما تركوه، وأدِر آلية الدوران، وقف داخل <a href="page:the-lens">العدسة الكبرى</a>.
        - لا سبيل إلينا إلا بالقارب. تتوقف <a href="page:timetable">عبّارة سكيري لاين</a> هنا كل ساعة.

- kind: page
  name: the-lens
  title: The great lens
  description: Three tonnes of glass that a child can turn with one finger.
  publish: true
  body: |
    <p>Its rings of prisms bent the light of one oil flame into a beam that ships could see from twenty miles away.</p>
    <p>The keepers polished it every morning, and drew linen curtains so that the sun would not start a fire.</p>
  translations:
    de:
      title: Die große Linse
      description: Drei Tonnen Glas, die ein Kind mit einem Finger drehen kann.
      paragraphs:
        - Ihre Prismenringe bündelten das Licht einer einzigen Ölflamme zu einem Strahl, den Schiffe aus zwanzig Meilen Entfernung sahen.
        - Die Wärter polierten sie jeden Morgen und zogen Leinenvorhänge zu, damit die Sonne kein Feuer entfachte.

# Its German variation is detached: it has a section that the English page does not.
- kind: page
  name: plan-your-visit
  title: Plan your visit
  description: Open from ten to five, from April to October.
  publish: true
  body: <p>Entry is free with a ferry ticket. Wear flat shoes, and allow an hour.</p>
  translations:
    de:
      title: Ihr Besuch
      description: Von April bis Oktober täglich von 10 bis 17 Uhr geöffnet.
      publish: true
      body: |
        <p>Mit einem Fährticket ist der Eintritt frei. Tragen Sie flache Schuhe, und planen Sie eine Stunde ein.</p>
        <h2>Führungen auf Deutsch</h2>
        <p>Jeden Sonntag um elf Uhr führen wir auf Deutsch durch den Turm.</p>

- kind: node
  site: museum
  key: lens
  label: The lens
  page: the-lens
  translations: { de: { label: Die Linse, slug: linse }, ar: { label: العدسة } }
- kind: node
  site: museum
  key: visit
  label: Visit
  page: plan-your-visit
  translations: { de: { label: Besuch, slug: besuch }, ar: { label: الزيارة } }
