import { expect, test, type Page } from '@playwright/test'
import { RigScript } from '../../src/capture/rig/script'
import { pauseControl } from '../support/pause-control'
import { doubleTap, drag, hold, hover, idle, longPress, play, startCalibratedRig, stroke, tap } from '../support/rig'
import { button, placeIn } from '../support/touch'

/**
 * Plain HTML, as any site might have it. The page's policy forbids style attributes, so `data-style` is applied by
 * script.
 */
const FIXTURE = `
  <button id="one" data-style="left:400px;top:300px;width:120px;height:40px">One</button>
  <button id="off" disabled data-style="left:600px;top:300px;width:120px;height:60px"><span>Off</span></button>
  <label data-style="left:800px;top:300px;padding:20px"><input id="check" type="checkbox"> Check</label>
  <input id="text" value="abcdefghij" data-style="left:400px;top:420px;width:240px;height:50px;font:24px monospace">
  <input id="range" type="range" value="10" data-style="left:700px;top:430px;width:316px;height:30px">
  <select id="fruit" data-style="left:400px;top:540px;width:200px;height:50px">
    <option>Apple</option><option disabled>Lemon</option><option>&lt;b&gt;Pear</option>
  </select>
  <div id="grip" data-style="left:700px;top:540px;width:80px;height:80px"></div>
  <p id="words" data-style="left:300px;top:680px;font:24px monospace">alpha beta gamma delta</p>
  <div id="card" draggable="true" data-style="left:300px;top:180px;width:100px;height:60px">Card</div>
  <div id="bin" data-style="left:600px;top:160px;width:160px;height:100px"></div>
  <div id="list" data-style="left:860px;top:500px;width:240px;height:330px;overflow:auto">
    <input id="inner" type="range" value="10" data-style="position:static;display:block;width:200px;height:30px;margin-top:150px">
    <button id="row" data-style="position:static;width:200px;height:6000px">Row</button>
  </div>`

const EVENTS = [
  'pointerdown',
  'pointerup',
  'pointercancel',
  'mousedown',
  'mouseup',
  'click',
  'dblclick',
  'contextmenu',
  'change',
]

let page: Page
const at = (id: string) => page.locator(`#${id}`)
const heard = () => page.evaluate(() => window.heard)
const scrollOf = (id: string) => at(id).evaluate((list) => list.scrollTop)

test.beforeAll(async ({ browser }) => {
  page = await browser.newPage({ reducedMotion: 'no-preference' })
  await page.goto('/dashboard')
  await startCalibratedRig(page)
})

test.afterAll(() => page.close())

test.beforeEach(async () => {
  await idle(page, 100)
  await page.evaluate(
    ([html, types]) => {
      document.querySelector('#fixture')?.remove()
      const fixture = Object.assign(document.createElement('div'), { id: 'fixture', innerHTML: html })
      fixture.style.cssText = 'position:fixed;inset:0;z-index:35;background:gray'
      for (const element of fixture.querySelectorAll<HTMLElement>('[data-style]')) {
        element.style.cssText = `position:absolute;${element.dataset.style}`
      }
      window.heard = []
      for (const type of types)
        fixture.addEventListener(type, ({ target }) => window.heard.push(`${type} ${target.id}`))
      document.body.append(fixture)
    },
    [FIXTURE, EVENTS],
  )
})

test('a tap sends pointer and mouse events in order, and focuses', async () => {
  await tap(page, at('one'))
  expect(await heard()).toEqual(['pointerdown one', 'mousedown one', 'pointerup one', 'mouseup one', 'click one'])
  await expect(at('one')).toBeFocused()
  await tap(page, { x: 560, y: 720 })
  await expect(at('one')).not.toBeFocused()
})

test('a double tap is a double click, and a slow press a click unless the page shows a context menu', async () => {
  await doubleTap(page, at('one'))
  await longPress(page, at('one'), 750)
  await at('one').evaluate((one) => one.addEventListener('contextmenu', (event) => event.preventDefault()))
  await longPress(page, at('one'))
  expect((await heard()).filter((event) => /click|menu/.test(event))).toEqual([
    'click one',
    'click one',
    'dblclick one',
    'contextmenu one',
    'click one',
    'contextmenu one',
  ])
})

test('a hovering finger shows the cursor and hovers what is under it', async () => {
  await at('one').evaluate((one) => {
    for (const type of ['pointerenter', 'mouseenter', 'mouseleave'])
      one.addEventListener(type, () => window.heard.push(type))
  })
  await hover(page, at('one'))
  await expect(at('one')).toHaveAttribute('data-touch-hover')
  const [cursor, middle] = [await placeIn(page.locator('[data-touch-cursor=hover]')), await placeIn(at('one'))]
  expect(Math.hypot(cursor.x - middle.x, cursor.y - middle.y)).toBeLessThan(15)
  await idle(page, 400)
  await expect(page.locator('[data-touch-hover], [data-touch-cursor]')).toHaveCount(0)
  expect(await heard()).toEqual(['pointerenter', 'mouseenter', 'mouseleave'])
})

test('a near miss snaps to the control, and a wide one does not', async () => {
  await tap(page, { x: 460, y: 351 })
  await tap(page, { x: 300, y: 320 })
  expect((await heard()).filter((event) => event.startsWith('click'))).toEqual(['click one', 'click fixture'])
})

test('a label ticks its box, and a disabled button gets no click', async () => {
  await tap(page, page.getByText('Off', { exact: true }))
  expect((await heard()).filter((event) => !event.startsWith('pointer'))).toEqual([])
  await tap(page, page.locator('#fixture label'))
  await expect(at('check')).toBeChecked()
})

test('a tap puts the caret where it lands, and the real keyboard and mouse still work', async () => {
  await tap(page, { x: 472, y: 445 })
  await page.keyboard.type('-')
  await expect(at('text')).toHaveValue(/^abcd(-ef|e-f|ef-)ghij$/)
  await at('one').click()
  expect(await heard()).toContain('click one')
})

test('a native slider follows the finger, and changes once', async () => {
  await drag(page, { x: 738, y: 445 }, { x: 948, y: 480 })
  expect(Math.abs(Number(await at('range').inputValue()) - 80)).toBeLessThanOrEqual(3)
  expect((await heard()).filter((event) => event.startsWith('change'))).toEqual(['change range'])
})

test('a drag across a slider scrolls and leaves it alone, and a tap sets it', async () => {
  await tap(page, await placeIn(at('inner'), 0.8))
  const value = await at('inner').inputValue()
  expect(Number(value)).toBeGreaterThan(70)
  const from = await placeIn(at('inner'), 0.3)
  await drag(page, from, { x: from.x + 15, y: from.y - 120 })
  expect(await scrollOf('list')).toBeGreaterThan(90)
  await expect(at('inner')).toHaveValue(value)
  expect((await heard()).filter((event) => event === 'pointerdown inner')).toHaveLength(1)
})

test('a double tap selects a word, which can be extended, copied and pasted over another', async () => {
  const selected = () => page.evaluate(() => String(getSelection()).trim())
  const extendTo = async (across: number) => {
    const handle = await placeIn(page.locator('[data-selection-handle=end]'))
    await drag(page, handle, { x: handle.x + across, y: handle.y }, 500)
  }
  const letter = (await at('words').boundingBox()).width / 22
  await doubleTap(page, await placeIn(at('words'), 8 / 22))
  expect(await selected()).toBe('beta')
  await extendTo(6.3 * letter)
  expect(await selected()).toBe('beta gamma')
  await expect(button(page, 'Paste')).toBeHidden()
  await tap(page, button(page, 'Copy'))

  await at('text').fill('one two six end')
  await doubleTap(page, { x: 400 + 5.5 * letter, y: 445 })
  await extendTo(3.8 * letter)
  await tap(page, button(page, 'Paste'))
  await expect(at('text')).toHaveValue(/^one beta gamma ?end$/)
  await expect(page.getByRole('toolbar', { name: 'Text' })).toHaveCount(0)
})

test('a long press picks up what is draggable, and drops it where it is welcome', async () => {
  await at('fixture').evaluate((fixture) => {
    const [card, bin] = fixture.querySelectorAll<HTMLElement>('#card, #bin')
    card.ondragstart = ({ dataTransfer }) => {
      dataTransfer.setData('text/plain', 'ace')
      dataTransfer.effectAllowed = 'move'
    }
    card.ondragend = ({ dataTransfer }) => window.heard.push(`dragend ${dataTransfer.dropEffect}`)
    bin.ondragover = (event) => event.preventDefault()
    fixture.ondrop = ({ target, dataTransfer }) =>
      window.heard.push(`drop ${dataTransfer.getData('text')} ${target.id}`)
  })
  const [script, from] = [new RigScript(), await placeIn(at('card'))]
  for (const to of [{ x: 520, y: 210 }, await placeIn(at('bin'))]) {
    await hold(page, [from], 900)
    const carried = script.drag(from, to, 400).filter(([{ heightMm } = {}]) => heightMm === 0)
    await play(page, [...carried, ...script.leave([to]), ...script.empty(300)])
  }
  expect((await heard()).filter((event) => /^(drag|drop|click)/.test(event))).toEqual([
    'dragend none',
    'drop ace bin',
    'dragend move',
  ])
})

test('a native select opens a list that a finger can choose from', async () => {
  const list = page.getByRole('listbox')
  await tap(page, at('fruit'))
  await tap(page, list.getByText('Lemon'))
  await expect(at('fruit')).toHaveValue('Apple')
  await tap(page, list.getByText('<b>Pear'))
  await expect(at('fruit')).toHaveValue('<b>Pear')
  expect(await heard()).toContain('change fruit')
  await expect(list).toHaveCount(0)
  await tap(page, at('fruit'))
  await expect(list).toBeVisible()
  await tap(page, at('one'))
  await expect(list).toHaveCount(0)
})

test('an element that captures the pointer keeps it, and nothing scrolls', async () => {
  await at('grip').evaluate((grip) => {
    grip.addEventListener('pointerdown', (event) => grip.setPointerCapture(event.pointerId))
    grip.addEventListener('pointerup', (event) => window.heard.push(`held ${grip.hasPointerCapture(event.pointerId)}`))
    for (const type of ['gotpointercapture', 'lostpointercapture'])
      grip.addEventListener(type, () => window.heard.push(type))
  })
  const before = await page.evaluate(() => scrollY)
  await drag(page, at('grip'), { x: 680, y: 250 })
  const expected = ['pointerdown grip', 'gotpointercapture', 'held true', 'pointerup grip', 'lostpointercapture']
  expect((await heard()).filter((event) => !event.startsWith('mouse'))).toEqual(expected)
  expect(await page.evaluate(() => scrollY)).toBe(before)
})

test('one finger or two scroll a list by as far as they move, and click nothing', async () => {
  await drag(page, { x: 960, y: 780 }, { x: 960, y: 580 }, 2000)
  const once = await scrollOf('list')
  expect(Math.abs(once - 200)).toBeLessThan(25)
  await stroke(
    page,
    [900, 1010].map((x) => [
      { x, y: 780 },
      { x, y: 580 },
    ]),
    2000,
  )
  expect(Math.abs((await scrollOf('list')) - once - 200)).toBeLessThan(25)
  expect(await heard()).toContain('pointercancel row')
  expect(await heard()).not.toContain('click row')
})

test('a finger that hesitates before it moves still scrolls', async () => {
  const [from, to] = [
    { x: 960, y: 780 },
    { x: 960, y: 580 },
  ]
  await hold(page, [from], 1000)
  await play(
    page,
    new RigScript().drag(from, to, 1500).filter(([{ heightMm } = {}]) => heightMm === 0),
  )
  expect(await heard()).toContain('contextmenu row')
  expect(await scrollOf('list')).toBeGreaterThan(170)
  await play(page, new RigScript().leave([to]))
})

test('a flick keeps the list gliding after the finger has gone', async () => {
  await drag(page, { x: 960, y: 800 }, { x: 960, y: 560 }, 200)
  await expect.poll(() => scrollOf('list')).toBeGreaterThan(400)
})

test('pausing in mid-press cancels it without a click, and the key resumes', async () => {
  await hold(page, [at('one')])
  await expect(at('one')).toHaveAttribute('data-touch-active')
  await page.keyboard.press('F8')
  await expect(pauseControl(page, 'Resume')).toBeVisible()
  expect(await heard()).toEqual(['pointerdown one', 'mousedown one', 'pointercancel one', 'mouseup one'])
  await expect(page.locator('[data-touch-active], [data-touch-cursor]')).toHaveCount(0)
  await page.keyboard.press('F8')
  await idle(page, 900)
  await tap(page, pauseControl(page, 'Pause'))
  await pauseControl(page, 'Resume').click()
  await idle(page, 900)
  await tap(page, at('one'))
  expect(await heard()).toContain('click one')
})
