# Made-up reviews. The German and Arabic texts are model-written.
- kind: review
  id: 5e1f0000-0000-4000-8000-000000000001
  title: The quietest boat I have ever been on
  description: No engine noise at all. We heard the seals before we saw them.
  rating: 96
- kind: review
  id: 5e1f0000-0000-4000-8000-000000000002
  title: Worth every step
  description: The climb is steep, but standing inside the lens made our holiday.
  rating: 90
- kind: review
  id: 5e1f0000-0000-4000-8000-000000000003
  title: The bakery had sold out by eleven
  description: A lovely island and a friendly crew. Take the early boat if you want bread.
  rating: 68
- kind: review
  id: 5e1f0000-0000-4000-8000-000000000004
  title: Easy with a wheelchair
  description: The ramp was ready before we had reached the jetty.
  rating: 88
- kind: review
  id: 5e1f0000-0000-4000-8000-000000000005
  title: Cancelled for wind, twice
  description: Nobody can help the weather, but I would have liked a message before the walk to the quay.
  rating: 41
- kind: review
  id: 5e1f0000-0000-4000-8000-000000000006
  title: Can I bring a tandem?
  description: More a question than a review. The answer turned out to be yes.

- kind: localization
  entityType: review
  entityId: 5e1f0000-0000-4000-8000-000000000001
  locale: de
  state: APPROVED
  fields:
    title: Das leiseste Boot, auf dem ich je war
    description: Überhaupt kein Motorenlärm. Wir hörten die Robben, bevor wir sie sahen.
- kind: localization
  entityType: review
  entityId: 5e1f0000-0000-4000-8000-000000000001
  locale: ar
  state: APPROVED
  fields:
    title: أهدأ قارب ركبته في حياتي
    description: لا ضجيج للمحرك إطلاقًا. سمعنا الفقمات قبل أن نراها.
- kind: localization
  entityType: review
  entityId: 5e1f0000-0000-4000-8000-000000000002
  locale: de
  fields:
    title: Jede Stufe wert
    description: Der Aufstieg ist steil, aber in der Linse zu stehen war der Höhepunkt unseres Urlaubs.
- kind: localization
  entityType: review
  entityId: 5e1f0000-0000-4000-8000-000000000003
  locale: de
  state: REJECTED
  note: The source says eleven, not twelve.
  fields:
    title: Die Bäckerei war um zwölf ausverkauft
