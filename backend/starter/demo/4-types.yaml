# Two content types, with a page of each. The German and Arabic texts are model-written.
- kind: column
  key: place
  label: Place
  type: address
  settings: { city: Skerry Town, country: GB }
- kind: column
  key: hours
  label: Hours
  type: choice
  settings: { choices: "full-time | Full time\npart-time | Part time\nseasonal | Seasonal" }
- kind: column
  key: closingDate
  label: Closing date
  type: dateTime
  settings: { timeZone: Europe/London, isDateOnly: true }
- { kind: column, key: apply, label: How to apply, type: link, isLocalizable: true }
- {
    kind: column,
    key: startsAt,
    label: Starts,
    type: dateTime,
    settings: { timeZone: Europe/London },
  }
- { kind: column, key: admission, label: Admission, type: text, isLocalizable: true }

- kind: type
  key: job-posting
  name: Job Posting
  sites: [ferry]
  fields:
    - { key: hours, isRequired: true, panel: The job }
    - { key: place, isRequired: true, panel: The job }
    - { key: closingDate, panel: Applying }
    - { key: apply, isRequired: true, panel: Applying }
- kind: type
  key: event
  name: Event
  fields: [{ key: startsAt, isRequired: true }, { key: admission }, { key: place }]

- kind: page
  name: deckhand
  type: job-posting
  title: Deckhand for the summer
  description: Ropes, ramps and a great many bicycles.
  publish: true
  fields:
    hours: seasonal
    place: { street: 1 Town Quay, postcode: '', city: Skerry Town, country: GB }
    closingDate: 2027-03-31T12:00Z
    apply: { href: 'mailto:crew@example.test', label: Write to the crew }
    socialImage: ferry.jpg
  placeholders:
    picture:
      - { id: boat, type: image, document: ferry.jpg, caption: The Kittiwake in the sound }
    main:
      - type: element
        template: columns
        placeholders:
          first:
            - {
                type: richText,
                html: '<h2>You will</h2><p>Moor the boat, lower the ramp, and sell tickets.</p>',
              }
          second:
            - {
                type: richText,
                html: '<h2>You need</h2><p>Sea legs and patience. We teach the rest.</p>',
              }
      - { type: element, template: top-reviews, settings: { limit: 2 } }
  translations:
    de:
      title: Decksleute für den Sommer
      description: Leinen, Rampen und sehr viele Fahrräder.
      publish: true
      fields: { apply: Schreiben Sie der Besatzung }
      captions: { boat: Die Kittiwake im Sund }
      paragraphs:
        - Ihre Aufgaben
        - Sie machen das Boot fest, senken die Rampe und verkaufen Fahrkarten.
        - Sie bringen mit
        - Seefestigkeit und Geduld. Den Rest zeigen wir Ihnen.

- kind: page
  name: lamp-night
  type: event
  title: Lamp night
  description: Once a year we light the old burner and let the lens turn.
  publish: true
  fields:
    startsAt: 2027-09-18T19:30Z
    admission: Free, but the gallery holds only twenty
    place: { street: Far Light, postcode: '', city: Skerry Town, country: GB }
  placeholders:
    picture:
      - { type: image, document: lantern.jpg }
    main:
      - {
          type: richText,
          html: '<p>The keeper strikes the match at dusk. Bring a <span class="highlight">warm coat</span>.</p>',
        }
      - { type: element, template: latest-pages }
  translations:
    ar:
      title: ليلة المصباح
      description: مرة في السنة نوقد المصباح القديم وندع العدسة تدور.
      publish: true
      fields: { admission: الدخول مجاني، لكن الشرفة تتسع لعشرين شخصًا فقط }
      paragraphs:
        ['يشعل الحارس عود الثقاب عند الغسق. أحضر معك <span class="highlight">معطفًا دافئًا</span>.']

- kind: node
  site: ferry
  key: jobs
  label: Jobs
  slug: jobs
  page: deckhand
  translations: { de: { label: Stellen, slug: stellen }, ar: { label: الوظائف } }
- kind: node
  site: museum
  key: events
  label: Lamp night
  slug: lamp-night
  page: lamp-night
  translations: { de: { label: Lampennacht, slug: lampennacht }, ar: { label: ليلة المصباح } }
