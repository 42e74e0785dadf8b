# A draft on top of a live page. It makes one segment outdated in German and in Arabic.
- kind: page
  name: fares
  body: |
    <p>A day ticket costs <strong>€9</strong>. Children under sixteen travel free.</p>
    <p>Islanders and their guests pay half. Ask the crew for a resident's card.</p>
