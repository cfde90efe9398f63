// Hands a model to three-cad-viewer, and ties the sliders to it. A later one is seen from the same side.
let viewer = null;

function showModel(pieces, height = () => 520) {
  const byId = (id) => document.getElementById(id);
  const decoded = (text, Kind) => new Kind(Uint8Array.from(atob(text), (char) => char.charCodeAt(0)).buffer);
  const parts = pieces.map((piece) => ({
    id: `/bearing/${piece.name}`, name: piece.name, type: "shapes", subtype: "solid",
    color: piece.color, alpha: 1, state: [1, 1],
    shape: {
      vertices: decoded(piece.vertices, Float32Array),
      normals: Float32Array.from(decoded(piece.normals, Int8Array), (each) => each / 127),
      triangles: decoded(piece.triangles, Uint32Array),
      edges: decoded(piece.edges, Float32Array),
    },
  }));
  const low = [0, 0, 0], high = [0, 0, 0];
  for (const part of parts) {
    part.shape.vertices.forEach((value, index) => {
      low[index % 3] = Math.min(low[index % 3], value);
      high[index % 3] = Math.max(high[index % 3], value);
    });
  }
  const reach = high.map((each, axis) => Math.max(each, -low[axis]));
  const rise = Math.max(...pieces.map((piece) => piece.away[2]));
  const bb = { xmin: -reach[0], xmax: reach[0], ymin: -reach[1], ymax: reach[1], zmin: low[2], zmax: high[2] + rise };

  const width = () => byId("model").clientWidth - 4;
  const sight = () => new THREE.Vector3(...viewer.getCameraPosition()).sub(new THREE.Vector3(...viewer.getCameraTarget()));
  const earlier = viewer && sight();
  viewer?.dispose();
  viewer = new CadViewer.Viewer(
    byId("model"), { cadWidth: width(), height: height(), treeWidth: 1, glass: true, tools: false }, null, null, false);
  // Each of the viewer's setters draws the scene anew, which is slow without a graphics card.
  function inOneGo(change) {
    const draw = viewer.update;
    viewer.update = () => {};
    change();
    viewer.update = draw;
    viewer.update(false);
  }

  const load = () => viewer.render(
    { version: 3, id: "/bearing", name: "bearing", parts, bb },
    { ambientIntensity: 1.1, directIntensity: 1.4, metalness: 0.2, roughness: 0.6, edgeColor: 0x303030 },
    { control: "orbit", up: "Z" });

  function lookFrom(direction) {
    const offset = direction.setLength(sight().length());
    viewer.setCameraPosition(offset.add(new THREE.Vector3(...viewer.getCameraTarget())).toArray());
  }

  function turn(event) {
    const [round, up] = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key] ?? [];
    if (round === undefined) return;
    event.preventDefault();
    const { x, y, z } = sight();
    const bearing = Math.atan2(y, x) + 0.26 * round;
    const rising = Math.max(-1.5, Math.min(1.5, Math.atan2(z, Math.hypot(x, y)) + 0.26 * up));
    inOneGo(() => {
      lookFrom(new THREE.Vector3(Math.cos(bearing), Math.sin(bearing), Math.tan(rising)));
      explode();
    });
  }

  function explode() {
    const share = byId("explode").value / 100;
    for (const piece of pieces) {
      viewer.nestedGroup.groups[`/bearing/${piece.name}`].position.set(...piece.away.map((each) => each * share));
    }
    const target = [0, 0, share * rise].map((each, axis) => (low[axis] + high[axis] + each) / 2);
    const shift = target.map((each, axis) => each - viewer.getCameraTarget()[axis]);
    viewer.setCameraPosition(viewer.getCameraPosition().map((each, axis) => each + shift[axis]));
    viewer.setCameraTarget(target);
    fit(share);
  }

  // Zooms so that every point of the model lies in the frame, whatever its proportions and the window's.
  function fit(share) {
    viewer.setCameraZoom(1);
    const camera = viewer.camera.getCamera();
    camera.lookAt(...viewer.getCameraTarget());
    camera.updateMatrixWorld();
    const point = new THREE.Vector3();
    let farthest = 0;
    parts.forEach(({ shape: { vertices } }, index) => {
      const away = new THREE.Vector3(...pieces[index].away).multiplyScalar(share);
      for (let at = 0; at < vertices.length; at += 3) {
        point.fromArray(vertices, at).add(away).project(camera);
        farthest = Math.max(farthest, Math.abs(point.x), Math.abs(point.y));
      }
    });
    viewer.setCameraZoom(0.92 / farthest);
  }

  function cut() {
    const places = ["cut-x", "cut-y"].map((id) => byId(id).value / 100);
    const cutting = places.some((place) => place > 0);
    viewer.setLocalClipping(cutting);
    viewer.clipping.setVisible(cutting);
    viewer.setClipNormal(1, [0, 1, 0]);
    places.forEach((place, axis) => viewer.refreshPlane(axis, (1 - 2 * place) * reach[axis] * 1.01 + 0.01));
  }

  byId("explode").oninput = () => inOneGo(explode);
  byId("cut-x").oninput = byId("cut-y").oninput = () => inOneGo(cut);
  byId("model").onkeydown = turn;
  window.onresize = () => width() > 0 && inOneGo(() => {
    viewer.resizeCadView(width(), 1, height(), true);
    explode();
  });
  inOneGo(() => {
    load();
    if (earlier) lookFrom(earlier);
    viewer.setClipObjectColorCaps(true);
    // Cut faces get a tint, or they would not stand out from the surfaces behind them.
    viewer.scene.traverse(({ material }) => {
      if (material?.stencilWrite && material.colorWrite) {
        material.color = material.color.clone().lerp(new THREE.Color("#e8590c"), 0.3);
      }
    });
    explode();
    cut();
  });
}
